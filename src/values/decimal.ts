/** An exact number: `units` × 10^-`scale`. */
export interface Decimal {
  readonly units: bigint;
  readonly scale: number;
}

const PLAIN = /^-?\d+(?:\.\d+)?$/;
const ANY_NOTATION = /^([+-]?)(\d*)(?:[.,](\d*))?(?:e([+-]?\d{1,4}))?$/i;

/** False for NaN, Infinity and whatever else a loosely typed database keeps in a numeric column. */
export function isPlainDecimal(text: string): boolean {
  return PLAIN.test(text);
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
  const point = text.indexOf('.');
  if (point < 0) return { units: BigInt(text), scale: 0 };
  return { units: BigInt(text.slice(0, point) + text.slice(point + 1)), scale: text.length - point - 1 };
}

export function decimalText({ units, scale }: Decimal): string {
  if (scale === 0) return units.toString();
  const digits = (units < 0n ? -units : units).toString().padStart(scale + 1, '0');
  return `${units < 0n ? '-' : ''}${digits.slice(0, -scale)}.${digits.slice(-scale)}`;
}

const powerOfTen = (exponent: number): bigint => 10n ** BigInt(exponent);

function divideHalfEven(dividend: bigint, divisor: bigint): bigint {
  if (divisor < 0n) return divideHalfEven(-dividend, -divisor);
  if (dividend < 0n) return -divideHalfEven(-dividend, divisor);
  const quotient = dividend / divisor;
  const twiceTheRest = (dividend % divisor) * 2n;
  const up = twiceTheRest > divisor || (twiceTheRest === divisor && quotient % 2n === 1n);
  return up ? quotient + 1n : quotient;
}

/** Rounds half-even where digits go. */
export function rescale(value: Decimal, scale: number): Decimal {
  if (scale === value.scale) return value;
  return scale > value.scale
    ? { units: value.units * powerOfTen(scale - value.scale), scale }
    : { units: divideHalfEven(value.units, powerOfTen(value.scale - scale)), scale };
}

export function add(a: Decimal, b: Decimal): Decimal {
  const scale = Math.max(a.scale, b.scale);
  return { units: rescale(a, scale).units + rescale(b, scale).units, scale };
}

/** The quotient, rounded half-even at `scale`. */
export function divide(dividend: Decimal, divisor: Decimal, scale: number): Decimal {
  const units = divideHalfEven(
    dividend.units * powerOfTen(scale + divisor.scale),
    divisor.units * powerOfTen(dividend.scale),
  );
  return { units, scale };
}

function wholeLength(text: string): number {
  const point = text.indexOf('.');
  return point < 0 ? text.length : point;
}

/** Orders plain decimals that have no leading zeros and no negative zero. */
export function compareDecimals(a: string, b: string): number {
  const negative = a.startsWith('-');
  if (negative !== b.startsWith('-')) return negative ? -1 : 1;
  let order = wholeLength(a) - wholeLength(b);
  if (order === 0 && a !== b) {
    const [shorter, longer] = a.length < b.length ? [a, b] : [b, a];
    const onlyZerosFollow = longer.startsWith(shorter) && !/[1-9]/.test(longer.slice(shorter.length));
    if (!onlyZerosFollow) order = a < b ? -1 : 1;
  }
  return negative ? -order : order;
}
