import { plainGlyph, type EmbeddedFont } from './embedded-font';

// A report that is split makes thousands of short PDFs, and reading and embedding their fonts would be most of the work.

export interface FontFile {
  readonly path: string;
  /** The font to take, where the file is a collection of fonts. */
  readonly postscriptName?: string;
}

interface KnownFont {
  readonly decoded: EmbeddedFont['font'];
  /** The glyphs that the latest PDF embedded, and the font program made of them. */
  latest?: { readonly glyphs: string; readonly program: Uint8Array };
}

const known = new Map<string, KnownFont>();
const prepared = new WeakSet<EmbeddedFont>();

/** Lets a PDF with the same glyphs as the one before take its font program. */
function reuseProgram(embedded: EmbeddedFont, font: KnownFont): void {
  // With all the digits first, two pages that differ only in their figures have the same glyphs.
  for (const digit of Buffer.from('0123456789'))
    if (embedded.font.hasGlyphForCodePoint(digit)) plainGlyph(embedded, digit);
  const { subset } = embedded;
  const encode = subset.encode.bind(subset);
  subset.encode = () => {
    const glyphs = subset.glyphs.join();
    if (font.latest?.glyphs !== glyphs) font.latest = { glyphs, program: encode() };
    return font.latest.program;
  };
}

/** The font for one PDF. Its file is read once for all the PDFs of a process. */
export function openFont(pdf: PDFKit.PDFDocument, { path, postscriptName }: FontFile): EmbeddedFont {
  const key = JSON.stringify([path, postscriptName]);
  let font = known.get(key);
  // pdfkit takes a decoded font too, though its types do not say so.
  if (font) pdf.font(font.decoded as unknown as Buffer);
  else if (postscriptName) pdf.font(path, postscriptName);
  else pdf.font(path);
  const embedded = (pdf as unknown as { _font: EmbeddedFont })._font;
  if (!font) known.set(key, (font = { decoded: embedded.font }));
  if (!prepared.has(embedded)) reuseProgram(embedded, font);
  prepared.add(embedded);
  return embedded;
}
