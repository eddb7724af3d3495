import { createRequire } from 'node:module';
import type { TextMark } from '../../report/paper/marks';
import type { EmbeddedFont } from './embedded-font';
import { openFont, type FontFile } from './open-font';
import { systemFontsFor } from './system-fonts';

const bundled = (file: string): FontFile => ({ path: createRequire(import.meta.url).resolve(file) });
const dejaVu = (name: string): FontFile => bundled(`dejavu-fonts-ttf/ttf/${name}.ttf`);

const FACES: Record<TextMark['face'], (weight: TextMark['weight']) => FontFile> = {
  mono: (weight) => dejaVu(weight === 'regular' ? 'DejaVuSansMono' : 'DejaVuSansMono-Bold'),
  sans: (weight) =>
    bundled(`source-sans/TTF/SourceSans3-${{ regular: 'Regular', semibold: 'Semibold', bold: 'Bold' }[weight]}.ttf`),
};

/** Asking the system is slow, and a text with many letters that no font has would ask for each. */
const MOST_FRUITLESS_SEARCHES = 20;
/** DejaVu Sans draws these the same on every PC, and in the Pages view. */
const HEBREW_OR_ARABIC = /[\u0590-\u06ff\ufb1d-\ufdff\ufe70-\ufefc]/;

/** The soft hyphen takes room, and is drawn. */
export const INVISIBLE = /(?!\xad)\p{Cf}|\p{Variation_Selector}/u;

/** The fonts of one PDF. Each is embedded only once it is drawn with. */
export class Fonts {
  /** Characters that no font has. */
  readonly missing = new Set<string>();
  private readonly opened = new Map<string, EmbeddedFont | undefined>();
  private readonly fallbacks = new Set<EmbeddedFont>();

  constructor(private readonly pdf: PDFKit.PDFDocument) {}

  face(face: TextMark['face'], weight: TextMark['weight']): EmbeddedFont {
    return openFont(this.pdf, FACES[face](weight));
  }

  /** The font to draw a character with, `preferred` if that has it. A character that none has is noted as missing. */
  fontWith(character: string, preferred: EmbeddedFont, isBold: boolean): EmbeddedFont | undefined {
    const codePoint = character.codePointAt(0) ?? 0;
    const has = (font?: EmbeddedFont): boolean => font?.font.hasGlyphForCodePoint(codePoint) ?? false;
    const own = HEBREW_OR_ARABIC.test(character)
      ? this.open(dejaVu(isBold ? 'DejaVuSans-Bold' : 'DejaVuSans'))
      : undefined;
    const known = [own, preferred, ...this.fallbacks].find(has);
    if (known) return known;
    const isHopeless = this.missing.has(character) || this.missing.size >= MOST_FRUITLESS_SEARCHES;
    for (const file of [...(isHopeless ? [] : systemFontsFor(codePoint)), dejaVu('DejaVuSans')]) {
      const font = this.open(file);
      if (!font || !has(font)) continue;
      this.fallbacks.add(font);
      return font;
    }
    this.missing.add(character);
    return undefined;
  }

  private open(file: FontFile): EmbeddedFont | undefined {
    const key = JSON.stringify(file);
    if (!this.opened.has(key)) {
      try {
        this.opened.set(key, openFont(this.pdf, file));
      } catch {
        this.opened.set(key, undefined); // A font that pdfkit cannot read leaves the others to try.
      }
    }
    return this.opened.get(key);
  }
}
