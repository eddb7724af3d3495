/** Below this, no character combines with another, so text needs no normalizing. */
const FIRST_COMBINING = 0x300;
const BACKSLASH = 0x5c;
/** The bytes that a PDF string escapes, and what stands after the backslash. */
const ESCAPED = new Uint8Array(256);
for (const [byte, letter] of ['\rr', '((', '))', '\\\\'].map((pair) => Buffer.from(pair)))
  ESCAPED[byte ?? 0] = letter ?? 0;

/** The Latin characters that one font draws in exactly one cell, which is nearly all of most reports. */
export class PlainGlyphs {
  private readonly ids = new Int32Array(FIRST_COMBINING).fill(-1);
  private bytes = Buffer.alloc(0);

  /** `code` is a Glyph's, and counts if it is one glyph id and nothing else. */
  learn(character: string, code: string): void {
    if (character.charCodeAt(0) < FIRST_COMBINING && /^[\da-f]{4}$/i.test(code))
      this.ids[character.charCodeAt(0)] = parseInt(code, 16);
  }

  /** The inside of a PDF string, a character for each byte; undefined unless all of the text has been learnt. */
  encode(text: string): string | undefined {
    if (this.bytes.length < text.length * 4) this.bytes = Buffer.allocUnsafe(text.length * 8);
    const { ids, bytes } = this;
    let used = 0;
    for (let at = 0; at < text.length; at++) {
      const code = text.charCodeAt(at);
      const id = code < FIRST_COMBINING ? (ids[code] ?? -1) : -1;
      if (id < 0) return undefined;
      for (let shift = 8; shift >= 0; shift -= 8) {
        const byte = (id >> shift) & 0xff;
        const letter = ESCAPED[byte];
        if (letter) bytes[used++] = BACKSLASH;
        bytes[used++] = letter || byte;
      }
    }
    return bytes.toString('latin1', 0, used);
  }
}
