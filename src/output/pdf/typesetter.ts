import { createRequire } from 'node:module';
import { characterWidth } from '../../values/text-width';
import { openFont, useOnPage, type EmbeddedFont, type FontFile } from './embedded-font';
import { controlPicture, glyphOf, type Glyph } from './glyph';
import { PlainGlyphs } from './plain-glyphs';
import { systemFontsFor } from './system-fonts';

interface Face {
  readonly font: EmbeddedFont;
  readonly glyphs: Map<string, Glyph>;
  readonly plain: PlainGlyphs;
}

const bundled = (name: string): FontFile => ({
  path: createRequire(import.meta.url).resolve(`dejavu-fonts-ttf/ttf/${name}.ttf`),
});

/** Asking the system is slow, and a text with many letters that no font has would ask for each. */
const MOST_FRUITLESS_SEARCHES = 20;

/** The soft hyphen takes a cell, and is drawn. */
const INVISIBLE = /(?!\xad)\p{Cf}|\p{Variation_Selector}/u;
const RIGHT_TO_LEFT = /[\p{Script=Hebrew}\p{Script=Arabic}]/u;

/** Sets text on a grid of cells, taking a letter that DejaVu Sans Mono lacks from another font. */
export class Typesetter {
  /** Characters that no font has. */
  readonly missing = new Set<string>();
  /** Letters are set left to right and unjoined, whatever their script. */
  hasRightToLeft = false;
  private readonly regular: Face;
  private readonly bold: Face;
  private readonly fallbacks = new Map<string, EmbeddedFont | undefined>();

  constructor(private readonly pdf: PDFKit.PDFDocument) {
    const faceOf = (name: string): Face => ({
      font: openFont(pdf, bundled(name)),
      glyphs: new Map(),
      plain: new PlainGlyphs(),
    });
    this.regular = faceOf('DejaVuSansMono');
    this.bold = faceOf('DejaVuSansMono-Bold');
  }

  /** Operators that show the text at the current position, inside BT … ET on the current page. */
  show(text: string, size: number, bold: boolean): string {
    const face = bold ? this.bold : this.regular;
    const plain = face.plain.encode(text);
    if (plain) {
      useOnPage(this.pdf, face.font);
      return `/${face.font.id} ${Math.round(size * 1000) / 1000} Tf(${plain})Tj`;
    }
    let last: Glyph | undefined;
    let operators = '';
    for (const character of text.normalize()) {
      const glyph = face.glyphs.get(character) ?? this.learn(face, character);
      if (glyph.font !== last?.font || glyph.scale !== last.scale) {
        operators += `${last ? '>]TJ' : ''}/${glyph.font.id} ${(size * glyph.scale).toFixed(3)} Tf[<`;
        useOnPage(this.pdf, glyph.font);
      }
      operators += glyph.code;
      last = glyph;
    }
    return last ? `${operators}>]TJ` : '';
  }

  private learn(face: Face, character: string): Glyph {
    const glyph = controlPicture(face.font, character) ?? this.find(face.font, character);
    face.glyphs.set(character, glyph);
    if (glyph.font === face.font && glyph.scale === 1) face.plain.learn(character, glyph.code);
    this.hasRightToLeft ||= RIGHT_TO_LEFT.test(character);
    return glyph;
  }

  private find(preferred: EmbeddedFont, character: string): Glyph {
    const nothing = { font: preferred, scale: 1, code: '' };
    if (INVISIBLE.test(character)) return nothing;
    const cells = characterWidth(character);
    const font = this.fontWith(character.codePointAt(0) ?? 0, preferred);
    if (font) return glyphOf(font, character, cells);
    this.missing.add(character);
    return cells > 0 ? glyphOf(preferred, '\ufffd', cells) : nothing;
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
