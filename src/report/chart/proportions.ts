import { compareDecimals, decimalText, divide, parseDecimal } from '../../values/decimal';
import type { ChartPoint } from './chart-data';

const PLACES = 6;

/** Each value as a part of the largest, from -1 to 1. Only these become numbers, and only to place shapes. */
export function proportions(points: readonly ChartPoint[]): (number | undefined)[] {
  const largest = points
    .map(({ value }) => value?.replace('-', '') ?? '0')
    .reduce((most, size) => (compareDecimals(size, most) > 0 ? size : most), '0');
  const whole = parseDecimal(/[1-9]/.test(largest) ? largest : '1');
  return points.map(({ value }) =>
    value === null ? undefined : Number(decimalText(divide(parseDecimal(value), whole, PLACES))),
  );
}

/** From the least to the most, and always through zero, so that lengths compare truly. */
export function domainOf(sizes: readonly (number | undefined)[]): [number, number] {
  const known = sizes.filter((size) => size !== undefined);
  const [least, most] = [Math.min(0, ...known), Math.max(0, ...known)];
  return [least, least === most ? 1 : most];
}
