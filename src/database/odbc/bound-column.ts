import { isNumeric, type Column } from '../../values/column';
import { standardForm } from '../../values/standard-form';
import type { BlockWriter } from './block-writer';
import { INDICATOR } from './constants';
import { Lengths } from './memory';
import { transferOf, WIDE, type Transfer } from './transfer';

const [ZERO, NINE, MINUS, POINT] = [0x30, 0x39, 0x2d, 0x2e];

/** True only for numbers that `standardForm` would leave as they are, which spares most of them a string. */
export function isStandardNumber(bytes: Uint8Array, start: number, end: number): boolean {
  const first = bytes[start] === MINUS ? start + 1 : start;
  let point = end;
  for (let at = first; at < end; at++) {
    const byte = bytes[at] ?? 0;
    if (byte >= ZERO && byte <= NINE) continue;
    if (byte !== POINT || point < at || at === end - 1) return false;
    point = at;
  }
  return point > first && (bytes[first] !== ZERO || point === start + 1);
}

/** One column's values for a block of rows, in memory that the driver fills. */
export class BoundColumn {
  readonly transfer: Transfer;
  readonly values: Buffer;
  readonly lengths: Lengths;
  private readonly units: Uint16Array;
  private readonly standard: ((text: string) => string) | undefined;
  private readonly isNumber: boolean;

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
    this.isNumber = isNumeric(column.kind);
  }

  /** Writes one row's value. Returns false, and writes nothing, if the value overflowed its buffer. */
  write(row: number, writer: BlockWriter): boolean {
    const length = this.lengths.get(row);
    const start = row * this.width;
    if (length === INDICATOR.NULL_DATA) writer.addNull();
    else if (length < 0 || length > this.width - this.transfer.terminator) return false;
    else if (this.transfer === WIDE) this.writeWide(row, length >> 1, writer);
    else if (this.isNumber ? isStandardNumber(this.values, start, start + length) : !this.standard)
      writer.addBytes(this.values, start, length);
    else this.writeText(this.values.toString(this.transfer.encoding, start, start + length), writer);
    return true;
  }

  writeText(text: string, writer: BlockWriter): void {
    writer.addText(this.standard ? this.standard(text) : text);
  }

  /** The keys of groups repeat row after row, and such a value is written only once. */
  private writeWide(row: number, length: number, writer: BlockWriter): void {
    const { units } = this;
    const start = (row * this.width) >> 1;
    let unlike = length;
    if (row > 0 && this.lengths.get(row - 1) === length * 2) {
      const above = start - (this.width >> 1);
      while (unlike > 0 && units[start + unlike - 1] === units[above + unlike - 1]) unlike--;
      if (unlike === 0 && writer.addAsAbove(length)) return;
    }
    writer.addUnits(units, start, length);
  }
}
