import { isNumeric, type ColumnKind } from './column';
import { compareDecimals, isPlainDecimal, pointOf } from './decimal';

export type Comparator = (a: string, b: string) => number;

/** JavaScript's own order is by UTF-16 unit, which puts U+1F600 before U+FF21. */
export function compareCodePoints(a: string, b: string): number {
  const shared = Math.min(a.length, b.length);
  for (let at = 0; at < shared; at++) {
    if (a.charCodeAt(at) !== b.charCodeAt(at)) return (a.codePointAt(at) ?? 0) - (b.codePointAt(at) ?? 0);
  }
  return a.length - b.length;
}

/** Db2's order: -Infinity, the numbers, Infinity, NaN. */
function rank(text: string): number {
  if (isPlainDecimal(text)) return 0;
  return text === '-Infinity' ? -1 : text === 'Infinity' ? 1 : 2;
}

function compareNumbers(a: string, b: string): number {
  const pointA = pointOf(a);
  const pointB = pointOf(b);
  return pointA >= 0 && pointB >= 0
    ? compareDecimals(a, b, pointA, pointB)
    : rank(a) - rank(b) || compareCodePoints(a, b);
}

export function comparatorFor(kind: ColumnKind): Comparator {
  return isNumeric(kind) ? compareNumbers : compareCodePoints;
}
