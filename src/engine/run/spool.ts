import { randomBytes } from 'node:crypto';
import { closeSync, openSync, readSync, unlinkSync, writeSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { msg } from '../../i18n/message';
import { UserError } from '../../i18n/user-error';
import type { RowSource } from '../../report/report';
import { fileError } from '../../system/file-error';
import type { Row } from '../../values/column';
import { unpackRows, type RowBlock } from '../../values/row-block';

interface Place {
  readonly offset: number;
  readonly rowCount: number;
  readonly valueCount: number;
  readonly byteCount: number;
}

/**
 * A run's rows on disk. The file is its owner's alone and loses its name as soon as it is open,
 * so the system takes it away however the process ends.
 */
export class Spool {
  private file?: number;
  private size = 0;
  private closed = false;

  append({ rowCount, text, lengths }: RowBlock): Place {
    const offset = this.size;
    try {
      this.write(new Uint8Array(lengths.buffer, lengths.byteOffset, lengths.byteLength));
      this.write(Buffer.from(text));
    } catch (error) {
      throw fileError(error, 'write', tmpdir());
    }
    return { offset, rowCount, valueCount: lengths.length, byteCount: this.size - offset };
  }

  read({ offset, rowCount, valueCount, byteCount }: Place): RowBlock {
    const bytes = Buffer.allocUnsafeSlow(byteCount);
    if (readSync(this.opened(), bytes, 0, byteCount, offset) < byteCount)
      throw new Error('the spool file is cut short');
    const lengths = new Int32Array(bytes.buffer, 0, valueCount);
    return { rowCount, lengths, text: bytes.toString('utf8', lengths.byteLength) };
  }

  close(): void {
    if (this.file !== undefined) closeSync(this.file);
    this.file = undefined;
    this.closed = true;
  }

  private write(bytes: Uint8Array): void {
    const file = this.opened();
    for (let done = 0; done < bytes.length;)
      done += writeSync(file, bytes, done, bytes.length - done, this.size + done);
    this.size += bytes.length;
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

/** One result's part of a spool. */
export class SpooledRows implements RowSource {
  private readonly places: Place[] = [];

  constructor(private readonly spool: Spool) {}

  get blockCount(): number {
    return this.places.length;
  }

  append(block: RowBlock): void {
    this.places.push(this.spool.append(block));
  }

  read(block: number): Row[] {
    const place = this.places[block];
    return place ? unpackRows(this.spool.read(place)) : [];
  }
}
