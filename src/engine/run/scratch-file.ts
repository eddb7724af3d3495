import { randomBytes } from 'node:crypto';
import { closeSync, openSync, readSync, unlinkSync, writeSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { msg } from '../../i18n/message';
import { UserError } from '../../i18n/user-error';
import { fileError } from '../../system/file-error';

export interface Extent {
  readonly offset: number;
  readonly byteCount: number;
}

const MOST_BYTES_A_UNIT = 3;

/**
 * Business data on disk. The file is its owner's alone and loses its name as soon as it is open, so the system takes
 * it away however the process ends.
 */
export class ScratchFile {
  /** One for all, since a new buffer for each block would keep the garbage collector busy. */
  private static staging = Buffer.alloc(0);
  private file?: number;
  private size = 0;
  private closed = false;

  /** `text` as UTF-8, after any `head`. */
  append(text: string, head: Uint8Array = new Uint8Array()): Extent {
    const room = head.length + text.length * MOST_BYTES_A_UNIT;
    if (ScratchFile.staging.length < room) ScratchFile.staging = Buffer.allocUnsafeSlow(room * 2);
    const { staging } = ScratchFile;
    staging.set(head);
    const [offset, byteCount] = [this.size, head.length + staging.write(text, head.length)];
    try {
      for (let done = 0; done < byteCount;)
        done += writeSync(this.opened(), staging, done, byteCount - done, offset + done);
    } catch (error) {
      throw fileError(error, 'write', tmpdir());
    }
    this.size += byteCount;
    return { offset, byteCount };
  }

  /** The bytes start a memory block of their own. */
  read({ offset, byteCount }: Extent): Buffer {
    const bytes = Buffer.allocUnsafeSlow(byteCount);
    if (readSync(this.opened(), bytes, 0, byteCount, offset) < byteCount)
      throw new Error('the spool file is cut short');
    return bytes;
  }

  close(): void {
    if (this.file !== undefined) closeSync(this.file);
    this.file = undefined;
    this.closed = true;
  }

  private opened(): number {
    if (this.closed) throw new UserError('failure', msg('this report is closed; run it again'));
    if (this.file === undefined) {
      const path = join(tmpdir(), `greenbar-spool-${randomBytes(8).toString('hex')}`);
      this.file = openSync(path, 'wx+', 0o600);
      unlinkSync(path);
    }
    return this.file;
  }
}
