import type { Column } from '../../values/column';
import { standardForm } from '../../values/standard-form';
import type { BlockWriter } from './block-writer';
import { INDICATOR } from './constants';
import { Lengths } from './memory';
import { transferOf, WIDE, type Transfer } from './transfer';

/** One column's values for a block of rows, in memory that the driver fills. */
export class BoundColumn {
  readonly transfer: Transfer;
  readonly values: Buffer;
  readonly lengths: Lengths;
  private readonly units: Uint16Array;
  private readonly standard: ((text: string) => string) | undefined;
  /** All of `values` at once, where they are narrow text: slicing it is cheaper than decoding each. */
  private narrow?: string;

  /** `width` is the bytes for each value, and even. */
  constructor(
    readonly column: Column,
    readonly width: number,
    rows: number,
  ) {
    this.transfer = transferOf(column.kind);
    this.units = new Uint16Array(new ArrayBuffer(width * rows));
    this.values = Buffer.from(this.units.buffer);
    this.lengths = new Lengths(rows);
    this.standard = standardForm(column.kind);
  }

  /** To be called after each fetch. */
  refresh(): void {
    if (this.transfer.encoding === 'latin1') this.narrow = this.values.toString('latin1');
  }

  /** False, with nothing written, where the value did not fit its place. */
  write(row: number, writer: BlockWriter): boolean {
    const length = this.lengths.get(row);
    const start = row * this.width;
    if (length === INDICATOR.NULL_DATA) writer.addNull();
    else if (length < 0 || length > this.width - this.transfer.terminator) return false;
    else if (this.transfer === WIDE) writer.addUnits(this.units, start >> 1, length >> 1);
    else {
      const end = start + length;
      this.writeText(this.narrow?.slice(start, end) ?? this.values.toString('hex', start, end), writer);
    }
    return true;
  }

  writeText(text: string, writer: BlockWriter): void {
    writer.addText(this.standard ? this.standard(text) : text);
  }
}
