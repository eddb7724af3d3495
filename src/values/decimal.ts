import { lengthOf, sliceOf, unitAt } from './quick-text';

/** An exact number: `units` × 10^-`scale`. */
export interface Decimal {
  readonly units: bigint;
  readonly scale: number;
}

/** Where an exact half goes: to the even neighbour, or away from zero. */
export const ROUNDINGS = ['half-even', 'half-up'] as const;
export type Rounding = (typeof ROUNDINGS)[number];

const [ZERO, NINE, MINUS, POINT] = [0x30, 0x39, 0x2d, 0x2e];
const ANY_NOTATION = /^([+-]?)(\d*)(?:[.,](\d*))?(?:e([+-]?\d{1,4}))?$/i;

/**
 * Returns where the whole part of a plain decimal like `-12.50` ends, or -1 for other text.
 * It runs for every figure.
 */
export function pointOf(text: string): number {
  const length = lengthOf(text);
  const first = unitAt(text, 0) === MINUS ? 1 : 0;
  let point = length;
  for (let at = first; at < length; at++) {
    const code = unitAt(text, at);
    if (code >= ZERO && code <= NINE) continue;
    if (code !== POINT || point < at || at === length - 1) return -1;
    point = at;
  }
  return point > first ? point : -1;
}

/** False for NaN, Infinity and whatever else a loosely typed database keeps in a numeric column. */
export function isPlainDecimal(text: string): boolean {
  return pointOf(text) >= 0;
}

/** `.5`, `+1,50` or `1E+3` as `0.5`, `1.50` and `1000`; undefined for text that is no number. */
export function toPlainDecimal(text: string): string | undefined {
  const [, sign, whole = '', fraction = '', exponent = '0'] = ANY_NOTATION.exec(text.trim()) ?? [];
  if (!whole && !fraction) return undefined;
  const units = BigInt(whole + fraction) * (sign === '-' ? -1n : 1n);
  const scale = fraction.length - parseInt(exponent, 10);
  return decimalText(rescale({ units, scale }, Math.max(scale, 0)));
}

/** `text` must be a plain decimal. */
export function parseDecimal(text: string): Decimal {
  const length = lengthOf(text);
  let point = length - 1;
  while (point >= 0 && unitAt(text, point) !== POINT) point--;
  if (point < 0) return { units: BigInt(text), scale: 0 };
  return { units: BigInt(sliceOf(text, 0, point) + sliceOf(text, point + 1, length)), scale: length - point - 1 };
}

/** `1.50` as `1.5` and `2.00` as `2`, so that equal numbers are equal texts. */
export function withoutTrailingZeros(text: string): string {
  if (!text.includes('.')) return text;
  let end = text.length;
  while (text.charCodeAt(end - 1) === ZERO) end--;
  return text.slice(0, text.charCodeAt(end - 1) === POINT ? end - 1 : end);
}

export function decimalText({ units, scale }: Decimal): string {
  if (scale === 0) return units.toString();
  const digits = (units < 0n ? -units : units).toString().padStart(scale + 1, '0');
  return `${units < 0n ? '-' : ''}${digits.slice(0, -scale)}.${digits.slice(-scale)}`;
}

const powerOfTen = (exponent: number): bigint => 10n ** BigInt(exponent);

function roundedQuotient(dividend: bigint, divisor: bigint, rounding: Rounding): bigint {
  if (divisor < 0n) return roundedQuotient(-dividend, -divisor, rounding);
  if (dividend < 0n) return -roundedQuotient(-dividend, divisor, rounding);
  const quotient = dividend / divisor;
  const twiceTheRest = (dividend % divisor) * 2n;
  const up = twiceTheRest > divisor || (twiceTheRest === divisor && (rounding === 'half-up' || quotient % 2n === 1n));
  return up ? quotient + 1n : quotient;
}

/** The value with that many places, rounded where digits go. */
export function rescale(value: Decimal, scale: number, rounding: Rounding = 'half-even'): Decimal {
  if (scale === value.scale) return value;
  return scale > value.scale
    ? { units: value.units * powerOfTen(scale - value.scale), scale }
    : { units: roundedQuotient(value.units, powerOfTen(value.scale - scale), rounding), scale };
}

export function add(a: Decimal, b: Decimal): Decimal {
  const scale = Math.max(a.scale, b.scale);
  return { units: rescale(a, scale).units + rescale(b, scale).units, scale };
}

export const negate = ({ units, scale }: Decimal): Decimal => ({ units: -units, scale });

export const multiply = (a: Decimal, b: Decimal): Decimal => ({ units: a.units * b.units, scale: a.scale + b.scale });

/** The quotient, rounded at `scale`. */
export function divide(dividend: Decimal, divisor: Decimal, scale: number, rounding: Rounding = 'half-even'): Decimal {
  const units = roundedQuotient(
    dividend.units * powerOfTen(scale + divisor.scale),
    divisor.units * powerOfTen(dividend.scale),
    rounding,
  );
  return { units, scale };
}

/** Orders plain decimals that have no leading zeros and no negative zero. */
export function compareDecimals(a: string, b: string, pointA = pointOf(a), pointB = pointOf(b)): number {
  const negative = unitAt(a, 0) === MINUS;
  if (negative !== (unitAt(b, 0) === MINUS)) return negative ? -1 : 1;
  const lengthA = lengthOf(a);
  const lengthB = lengthOf(b);
  let order = pointA - pointB;
  for (let at = 0; order === 0 && (at < lengthA || at < lengthB); at++) {
    if (at !== pointA) order = (at < lengthA ? unitAt(a, at) : ZERO) - (at < lengthB ? unitAt(b, at) : ZERO);
  }
  return negative ? -order : order;
}
