import { lengthOf, unitAt } from '../../values/quick-text';

const [SPACE, MINUS, POINT, ZERO, BACKSLASH] = [0x20, 0x2d, 0x2e, 0x30, 0x5c];
/** The bytes that a PDF string escapes, and what stands after the backslash. */
const ESCAPED = new Uint8Array(256);
for (const [byte, letter] of ['\rr', '((', '))', '\\\\'].map((pair) => Buffer.from(pair)))
  ESCAPED[byte ?? 0] = letter ?? 0;

const SHOW = Buffer.from(')Tj\n');

/** Writes one byte of a PDF string, and returns where the next goes. */
function putEscaped(bytes: Buffer, at: number, byte: number): number {
  const letter = ESCAPED[byte];
  bytes[at] = letter ? BACKSLASH : byte;
  if (!letter) return at + 1;
  bytes[at + 1] = letter;
  return at + 2;
}

/** A page's operators, written straight into bytes, since a long report has millions of them. */
export class ContentStream {
  private bytes = Buffer.allocUnsafe(1 << 16);
  private used = 0;

  /** The text must be ASCII. */
  write(text: string): this {
    const length = lengthOf(text);
    const bytes = this.roomFor(length);
    for (let at = 0; at < length; at++) bytes[this.used++] = unitAt(text, at);
    return this;
  }

  /** Writes a number of hundredths as a length, and a blank after it. */
  hundredths(count: number): this {
    const bytes = this.roomFor(24);
    if (count < 0) bytes[this.used++] = MINUS;
    const whole = (Math.abs(count) / 100) | 0;
    const fraction = Math.abs(count) - whole * 100;
    let place = 1;
    while (place * 10 <= whole) place *= 10;
    for (; place >= 1; place = (place / 10) | 0) bytes[this.used++] = ZERO + (((whole / place) | 0) % 10);
    if (fraction > 0) {
      bytes[this.used++] = POINT;
      bytes[this.used++] = ZERO + Math.floor(fraction / 10);
      bytes[this.used++] = ZERO + (fraction % 10);
    }
    bytes[this.used++] = SPACE;
    return this;
  }

  length(points: number): this {
    return this.hundredths(Math.round(points * 100));
  }

  /** Shows the text with a glyph id for each of its units. Writes nothing, and returns false, if `ids` lacks one. */
  show(text: string, ids: Int32Array): boolean {
    const length = lengthOf(text);
    const bytes = this.roomFor(length * 4 + 1 + SHOW.length);
    let { used } = this;
    bytes[used++] = 0x28;
    for (let at = 0; at < length; at++) {
      const code = unitAt(text, at);
      const id = code < ids.length ? (ids[code] ?? -1) : -1;
      if (id < 0) return false;
      used = putEscaped(bytes, putEscaped(bytes, used, id >> 8), id & 0xff);
    }
    for (let at = 0; at < SHOW.length; at++) bytes[used++] = SHOW[at] ?? 0;
    this.used = used;
    return true;
  }

  /** Gives a copy of all that was written, and starts afresh. */
  take(): Buffer {
    const taken = Buffer.from(this.bytes.subarray(0, this.used));
    this.used = 0;
    return taken;
  }

  private roomFor(count: number): Buffer {
    if (this.used + count > this.bytes.length) this.bytes = Buffer.concat([this.bytes], 2 * (this.used + count));
    return this.bytes;
  }
}
