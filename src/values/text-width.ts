import { eastAsianWidth } from 'get-east-asian-width';
import { lengthOf, sliceOf, unitAt } from './quick-text';

/** Latin, Greek and Cyrillic letters and common signs take one cell each, and need no table. */
const BEYOND_SIMPLE = /[^\x20-\x7e\xa0-\u02ff\u0370-\u0482\u2010-\u2027\u202f\u2030\u20ac]/;
const TAKES_NO_CELL = /[\p{Mn}\p{Me}\p{Cf}\u1160-\u11ff]/u;

/** True when each UTF-16 unit of the text is one printable cell. */
export function isSimpleText(text: string): boolean {
  const length = lengthOf(text);
  if (length > 32) return !BEYOND_SIMPLE.test(text);
  // For short Latin text, a loop is done before a regular expression has started.
  for (let at = 0; at < length; at++) {
    const code = unitAt(text, at);
    if (code < 0x20 || (code > 0x7e && (code < 0xa0 || code > 0x2ff))) return !BEYOND_SIMPLE.test(text);
  }
  return true;
}

export function characterWidth(character: string): number {
  if (isSimpleText(character)) return 1;
  return TAKES_NO_CELL.test(character) ? 0 : eastAsianWidth(character.codePointAt(0) ?? 0);
}

/** Width in terminal cells: CJK takes two, combining marks none. */
export function textWidth(text: string): number {
  if (isSimpleText(text)) return text.length;
  let width = 0;
  for (const character of text) width += characterWidth(character);
  return width;
}

const SPACES = Array.from({ length: 256 }, (_, count) => ' '.repeat(count));

export function spaces(count: number): string {
  return count <= 0 ? '' : (SPACES[count] ?? ' '.repeat(count));
}

/** Removes the blanks at the end. Unlike `trimEnd`, it keeps tabs, line breaks and no-break spaces. */
export function withoutPadding(text: string): string {
  const length = lengthOf(text);
  let end = length;
  while (end > 0 && unitAt(text, end - 1) === 32) end--;
  return end === length ? text : sliceOf(text, 0, end);
}

/** True for text in a script whose letters join, stack or run from right to left, such as Arabic, Thai and Hebrew. */
export const needsShaping = (text: string): boolean =>
  /[\u0590-\u109f\u1780-\u17ff\ufb1d-\ufdff\ufe70-\ufefc]/.test(text);
