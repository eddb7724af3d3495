import { AS_ABOVE, BLOCK_LIMITS, NULL, type RowBlock } from '../../values/row-block';

/** Packs values into a RowBlock without making a string of each. */
export class BlockWriter {
  private units = new Uint16Array(1 << 16);
  private used = 0;
  /** The units that repeated values would have taken. */
  private spared = 0;
  private readonly lengths: Int32Array;
  private count = 0;

  constructor(
    private readonly columnCount: number,
    mostRows: number,
  ) {
    this.lengths = new Int32Array(columnCount * mostRows);
  }

  get isEmpty(): boolean {
    return this.count === 0;
  }

  get isFull(): boolean {
    return this.used + this.spared >= BLOCK_LIMITS.characters;
  }

  addNull(): void {
    this.lengths[this.count++] = NULL;
  }

  /** Adds the value of the row above again. Returns false, and adds nothing, in a block's first row. */
  addAsAbove(length: number): boolean {
    if (this.count < this.columnCount) return false;
    this.lengths[this.count++] = AS_ABOVE;
    this.spared += length;
    return true;
  }

  addText(text: string): void {
    const start = this.reserve(text.length);
    const { units } = this;
    for (let at = 0; at < text.length; at++) units[start + at] = text.charCodeAt(at);
  }

  addUnits(source: Uint16Array, from: number, length: number): void {
    const start = this.reserve(length);
    const { units } = this;
    for (let at = 0; at < length; at++) units[start + at] = source[from + at] ?? 0;
  }

  /** Apart from `addUnits`, so that each loop sees one kind of array and stays fast. */
  addBytes(source: Uint8Array, from: number, length: number): void {
    const start = this.reserve(length);
    const { units } = this;
    for (let at = 0; at < length; at++) units[start + at] = source[from + at] ?? 0;
  }

  take(): RowBlock {
    const text = Buffer.from(this.units.buffer).toString('utf16le', 0, this.used * 2);
    const block = { rowCount: this.count / this.columnCount, text, lengths: this.lengths.slice(0, this.count) };
    this.used = this.spared = this.count = 0;
    return block;
  }

  private reserve(length: number): number {
    const start = this.used;
    this.used += length;
    this.lengths[this.count++] = length;
    if (this.used > this.units.length) {
      const larger = new Uint16Array(Math.max(this.used, this.units.length * 2));
      larger.set(this.units);
      this.units = larger;
    }
    return start;
  }
}
