import { createRequire } from 'node:module';
import { CELL_WIDTH } from '../../report/page-layout';
import { characterWidth } from '../../values/text-width';
import { openFont, useOnPage, type EmbeddedFont, type FontFile } from './embedded-font';
import { systemFontsFor } from './system-fonts';

interface Glyph {
  readonly font: EmbeddedFont;
  /** Its part of a TJ array's open hex string, with whatever move makes it take exactly its cells. */
  readonly code: string;
}

interface Face {
  readonly font: EmbeddedFont;
  readonly glyphs: Map<string, Glyph>;
}

const bundled = (name: string): FontFile => ({
  path: createRequire(import.meta.url).resolve(`dejavu-fonts-ttf/ttf/${name}.ttf`),
});

/** Asking the system is slow, and a text with many letters that no font has would ask for each. */
const MOST_FRUITLESS_SEARCHES = 20;

/** Sets text on a grid of cells, taking a letter that DejaVu Sans Mono lacks from another font. */
export class Typesetter {
  /** Characters that no font has. */
  readonly missing = new Set<string>();
  private readonly regular: Face;
  private readonly bold: Face;
  private readonly fallbacks = new Map<string, EmbeddedFont | undefined>();

  constructor(private readonly pdf: PDFKit.PDFDocument) {
    this.regular = { font: openFont(pdf, bundled('DejaVuSansMono')), glyphs: new Map() };
    this.bold = { font: openFont(pdf, bundled('DejaVuSansMono-Bold')), glyphs: new Map() };
  }

  /** Operators that show the text at the current position, inside BT … ET on the current page. */
  show(text: string, size: number, bold: boolean): string {
    const face = bold ? this.bold : this.regular;
    let font: EmbeddedFont | undefined;
    let operators = '';
    for (const character of text) {
      const glyph = face.glyphs.get(character) ?? this.learn(face, character);
      if (glyph.font !== font) {
        operators += `${font ? '>]TJ' : ''}/${glyph.font.id} ${size} Tf[<`;
        useOnPage(this.pdf, (font = glyph.font));
      }
      operators += glyph.code;
    }
    return font ? `${operators}>]TJ` : '';
  }

  private learn(face: Face, character: string): Glyph {
    const cells = characterWidth(character);
    const font = this.fontWith(character.codePointAt(0) ?? 0, face.font);
    if (!font && !/\p{Cf}|\p{Variation_Selector}/u.test(character)) this.missing.add(character);
    const [ids, positions] = font || cells > 0 ? (font ?? face.font).encode(font ? character : '\ufffd') : [[], []];
    const advance = positions.reduce((sum, { advanceWidth }) => sum + advanceWidth, 0);
    const excess = Math.round(advance - cells * CELL_WIDTH * 1000);
    // A mark that has an advance of its own steps back onto the letter before it.
    const code =
      excess === 0 ? ids.join('') : cells === 0 ? `>${excess}<${ids.join('')}` : `${ids.join('')}>${excess}<`;
    const glyph = { font: font ?? face.font, code };
    face.glyphs.set(character, glyph);
    return glyph;
  }

  private fontWith(codePoint: number, preferred: EmbeddedFont): EmbeddedFont | undefined {
    const has = (font?: EmbeddedFont): boolean => font?.font.hasGlyphForCodePoint(codePoint) ?? false;
    const known = [preferred, this.regular.font, ...this.fallbacks.values()].find(has);
    if (known || this.missing.size >= MOST_FRUITLESS_SEARCHES) return known;
    for (const file of [...systemFontsFor(codePoint), bundled('DejaVuSans')]) {
      const font = this.fallback(file);
      if (has(font)) return font;
    }
    return undefined;
  }

  private fallback(file: FontFile): EmbeddedFont | undefined {
    const key = JSON.stringify(file);
    if (!this.fallbacks.has(key)) {
      try {
        this.fallbacks.set(key, openFont(this.pdf, file));
      } catch {
        this.fallbacks.set(key, undefined); // A font that pdfkit cannot read leaves the others to try.
      }
    }
    return this.fallbacks.get(key);
  }
}
