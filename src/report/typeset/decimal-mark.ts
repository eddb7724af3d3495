import { lengthOf, unitAt } from '../../values/quick-text';
import { measure, type Weight } from './measure';

const isDigit = (code: number): boolean => code >= 0x30 && code <= 0x39;

/** The width of all that follows a number's units: its decimal mark and places, a sign, or a currency. */
export function tailOf(text: string, decimalMark: string, weight: Weight): number {
  let end = lengthOf(text);
  while (end > 0 && !isDigit(unitAt(text, end - 1))) end--;
  let start = end;
  while (start > 0 && isDigit(unitAt(text, start - 1))) start--;
  if (end === 0) return 0;
  return measure(text, weight, start > 0 && unitAt(text, start - 1) === unitAt(decimalMark, 0) ? start - 1 : end);
}

/** How far from its column's right edge a text ends, so that the decimal marks line up. `tail` is the column's. */
export function insetOf(text: string, tail: number | undefined, decimalMark: string, weight: Weight): number {
  return tail ? Math.max(0, tail - tailOf(text, decimalMark, weight)) : 0;
}
