import { lengthOf, unitAt } from '../../values/quick-text';
import { characterWidth } from '../../values/text-width';
import { ADVANCES } from './advances';

// Widths are in ems: multiples of the font size. Text is set without kerning, so a text is as wide as its letters.

export type Weight = keyof typeof ADVANCES;

const TABLE_END = 0x2300;
/** The room for a letter that comes from another font. The PDF narrows a text that turns out wider. */
const FOREIGN_LETTER = 640;
const WIDE_LETTER = 1000;
const MARK = /\p{M}/u;

const tables = new Map<Weight, Int16Array>();

function tableOf(weight: Weight): Int16Array {
  const table = new Int16Array(TABLE_END).fill(-1);
  for (const [first, advances] of Object.entries(ADVANCES[weight]))
    table.set(advances.split(' ').map(Number), Number(first));
  tables.set(weight, table);
  return table;
}

function foreignAdvance(character: string): number {
  const cells = characterWidth(character);
  return cells === 0 ? 0 : cells === 2 ? WIDE_LETTER : FOREIGN_LETTER;
}

/** The width of the text, or of its end from position `from`. */
export function measure(text: string, weight: Weight = 'regular', from = 0): number {
  const table = tables.get(weight) ?? tableOf(weight);
  let width = 0;
  for (let at = from, length = lengthOf(text); at < length; at++) {
    const code = unitAt(text, at);
    const advance = code < TABLE_END ? (table[code] ?? -1) : -1;
    if (advance >= 0) {
      width += advance;
      continue;
    }
    const character = String.fromCodePoint(text.codePointAt(at) ?? 0);
    width += foreignAdvance(character);
    at += character.length - 1;
  }
  return width / 1000;
}

/** True if the letter is the face's own and stands by itself, so that it needs no shaping. */
export function isPlainLetter(code: number): boolean {
  const table = tables.get('regular') ?? tableOf('regular');
  return code < TABLE_END && (table[code] ?? -1) > 0 && !MARK.test(String.fromCharCode(code));
}

/** The letters of a text, each with the marks that belong to it. */
export const lettersOf = (text: string): string[] => text.match(/\P{M}\p{M}*|\p{M}+/gu) ?? [];

/** Cuts a printable line into pieces that fit the width: at blanks, and within a word only if it has no room. */
export function wrapped(line: string, width: number, weight?: Weight): string[] {
  const room = width + 1e-6;
  if (measure(line, weight) <= room) return [line];
  const pieces: string[] = [];
  let [piece, used] = ['', 0];
  const add = (text: string): void => {
    if (piece.trim() && used + measure(text.trimEnd(), weight) > room) {
      pieces.push(piece.trimEnd());
      [piece, used] = ['', 0];
    }
    piece += text;
    used += measure(text, weight);
  };
  for (const word of line.match(/[^ ]+ *| +/g) ?? []) {
    if (measure(word.trimEnd(), weight) <= room) add(word);
    else lettersOf(word).forEach(add);
  }
  return [...pieces, piece.trimEnd()];
}
