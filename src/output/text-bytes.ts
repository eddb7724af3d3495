import { lengthOf, unitAt } from '../values/quick-text';

const MOST_BYTES_A_UNIT = 3;
const LONG_TEXT = 64;
const [BLANK, ZERO] = [0x20, 0x30];
const WORD_BYTES = 4;

/** A text that is written many times. It is encoded once, and copied four bytes at a time. */
export class Encoded {
  readonly byteCount: number;
  /** The last word is filled up with blanks. */
  readonly words: Int32Array;

  constructor(text: string) {
    this.byteCount = Buffer.byteLength(text);
    const bytes = Buffer.alloc(this.byteCount + WORD_BYTES, BLANK);
    bytes.write(text);
    this.words = new Int32Array(Math.ceil(this.byteCount / WORD_BYTES)).map((_, at) =>
      bytes.readInt32LE(at * WORD_BYTES),
    );
  }
}

/** Gathers many short texts as UTF-8, which takes far less time than joining them and encoding the whole. */
export class TextBytes {
  /** All bytes after the used ones are blanks, so padding needs no writing. */
  private bytes = Buffer.alloc(0);
  private view = new DataView(this.bytes.buffer);
  private used = 0;
  /** The bytes that may be written without calling `makeRoom`. */
  private room = 0;
  /** The bytes that `take` has given away, and that are yet to be blanked. */
  private taken = 0;

  get length(): number {
    return this.used;
  }

  /** Appends so many blanks, and then the text. */
  add(text: string, blanks = 0): void {
    const length = lengthOf(text);
    this.need(blanks + length * MOST_BYTES_A_UNIT);
    const { bytes } = this;
    let used = this.used + blanks;
    let at = 0;
    for (const end = length > LONG_TEXT ? 0 : length; at < end; at++) {
      const code = unitAt(text, at);
      if (code < 0x80) bytes[used++] = code;
      else if (code >= 0x800) break;
      else {
        bytes[used++] = 0xc0 | (code >> 6);
        bytes[used++] = 0x80 | (code & 0x3f);
      }
    }
    this.used = at < length ? used + bytes.write(text.slice(at), used) : used;
  }

  addEncoded({ words, byteCount }: Encoded): void {
    this.need(byteCount + WORD_BYTES);
    const { view, used } = this;
    for (let at = 0; at < words.length; at++) view.setInt32(used + at * WORD_BYTES, words[at] ?? 0, true);
    this.used = used + byteCount;
  }

  /** Appends the digits of a count, such as a row's number. */
  addCount(count: number): void {
    let digits = 1;
    for (let bound = 10; bound <= count; bound *= 10) digits++;
    this.need(digits);
    const { bytes, used } = this;
    for (let at = used + digits - 1, rest = count; at >= used; at--, rest = (rest / 10) | 0)
      bytes[at] = ZERO + (rest % 10);
    this.used = used + digits;
  }

  /** Gives the bytes added since the last call. The next `add` overwrites them. */
  take(): Buffer {
    const taken = this.bytes.subarray(0, this.used);
    this.taken = Math.max(this.taken, this.used);
    this.used = this.room = 0;
    return taken;
  }

  private need(count: number): void {
    if (this.used + count > this.room) this.makeRoom(count);
  }

  private makeRoom(count: number): void {
    this.bytes.fill(BLANK, 0, this.taken);
    this.taken = 0;
    if (this.used + count > this.bytes.length) {
      const larger = Buffer.alloc(2 * (this.used + count), BLANK);
      this.bytes.copy(larger, 0, 0, this.used);
      [this.bytes, this.view] = [larger, new DataView(larger.buffer)];
    }
    this.room = this.bytes.length;
  }
}
