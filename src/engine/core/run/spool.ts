import type { RowSource } from '../../../report/shape/row-source';
import type { Row } from '../../../values/column';
import { unpackRows, type RowBlock } from '../../../values/row-block';
import { ScratchFile, type Extent } from './scratch-file';

interface SpooledBlock extends Extent {
  readonly rowCount: number;
  readonly valueCount: number;
}

/** A run's rows on disk. The text stays UTF-16, since converting it costs more than writing the extra bytes. */
export class Spool {
  private readonly file = new ScratchFile();

  append({ rowCount, text, lengths }: RowBlock): SpooledBlock {
    const head = new Uint8Array(lengths.buffer, lengths.byteOffset, lengths.byteLength);
    const { offset, byteCount } = this.file.append(head, Buffer.from(text, 'utf16le'));
    return { offset, byteCount, rowCount, valueCount: lengths.length };
  }

  /** The next call overwrites the block's lengths. */
  read(spooled: SpooledBlock): RowBlock {
    const bytes = this.file.read(spooled);
    const lengths = new Int32Array(bytes.buffer, 0, spooled.valueCount);
    return { rowCount: spooled.rowCount, lengths, text: bytes.toString('utf16le', lengths.byteLength) };
  }

  close(): void {
    this.file.close();
  }
}

/** One result's part of a spool. */
export class SpooledRows implements RowSource {
  private readonly blocks: SpooledBlock[] = [];

  constructor(private readonly spool: Spool) {}

  get blockCount(): number {
    return this.blocks.length;
  }

  append(block: RowBlock): void {
    this.blocks.push(this.spool.append(block));
  }

  read(block: number): Row[] {
    const spooled = this.blocks[block];
    return spooled ? unpackRows(this.spool.read(spooled)) : [];
  }
}
