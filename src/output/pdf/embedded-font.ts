/** In thousandths of the font size. */
export interface GlyphPosition {
  /** The glyph's own advance, and the one that it has in its run. */
  readonly advanceWidth: number;
  readonly xAdvance: number;
  readonly xOffset: number;
  readonly yOffset: number;
}

/**
 * The part of pdfkit's font object that we draw with. It is private, and used because `doc.text` is twenty times
 * slower and caches every word. So pdfkit's version is pinned, and the PDF tests read the text back.
 */
export interface EmbeddedFont {
  readonly id: string;
  readonly font: {
    hasGlyphForCodePoint(codePoint: number): boolean;
    glyphForCodePoint(codePoint: number): { readonly id: number; readonly advanceWidth: number };
  };
  /** The glyphs that will be embedded. By their ids there, `widths` and `unicode` say how they are read back. */
  readonly subset: { readonly glyphs: readonly number[]; includeGlyph(id: number): number; encode(): Uint8Array };
  readonly widths: number[];
  readonly unicode: number[][];
  readonly scale: number;
  /**
   * Glyph ids in hex, and their places. With `features`, the text is shaped as one run and is not cached; a run in a
   * right-to-left script comes back from left to right.
   */
  encode(text: string, features?: string[]): [string[], GlyphPosition[]];
  ref(): unknown;
}

export function useOnPage(pdf: PDFKit.PDFDocument, font: EmbeddedFont): void {
  (pdf.page.fonts as Record<string, unknown>)[font.id] ??= font.ref();
}

/** Embeds the glyph of a letter that needs no shaping, and gives its id. `encode` would first decode all the font's rules. */
export function plainGlyph({ font, subset, widths, unicode, scale }: EmbeddedFont, codePoint: number): number {
  const glyph = font.glyphForCodePoint(codePoint);
  const id = subset.includeGlyph(glyph.id);
  widths[id] ??= glyph.advanceWidth * scale;
  unicode[id] ??= [codePoint];
  return id;
}
