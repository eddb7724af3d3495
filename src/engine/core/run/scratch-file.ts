import { randomBytes } from 'node:crypto';
import { closeSync, openSync, readSync, writeSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { msg } from '../../../i18n/message';
import { UserError } from '../../../i18n/user-error';
import { fileError } from '../../../system/file-error';
import { rmSync } from '../../../system/held-files';

export interface Extent {
  readonly offset: number;
  readonly byteCount: number;
}

/**
 * Business data on disk. The file is its owner's alone and loses its name as soon as it is open, so the system takes
 * it away however the process ends.
 */
export class ScratchFile {
  private file?: number;
  private size = 0;
  private closed = false;
  private latest = Buffer.alloc(0);

  append(...parts: readonly Uint8Array[]): Extent {
    const offset = this.size;
    try {
      for (const part of parts) {
        for (let done = 0; done < part.length;)
          done += writeSync(this.opened(), part, done, part.length - done, this.size + done);
        this.size += part.length;
      }
    } catch (error) {
      throw fileError(error, 'write', tmpdir());
    }
    return { offset, byteCount: this.size - offset };
  }

  /** The next call overwrites the bytes. They start their buffer, so that a typed array can be laid over them. */
  read({ offset, byteCount }: Extent): Buffer {
    if (byteCount > this.latest.length) this.latest = Buffer.allocUnsafeSlow(2 * byteCount);
    const bytes = this.latest.subarray(0, byteCount);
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
      rmSync(path);
    }
    return this.file;
  }
}
