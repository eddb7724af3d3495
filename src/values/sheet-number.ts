import { decimalText, isPlainDecimal, parseDecimal, rescale, withoutTrailingZeros } from './decimal';
import type { ValueFormat } from './number-format';
import { lengthOf } from './quick-text';

/** The significant digits that a spreadsheet keeps of a number. */
export const SHEET_DIGITS = 15;
/** A spreadsheet's numbers end near 1E-308. */
const MOST_PLACES = 300;

/**
 * The number that a spreadsheet can hold for a decimal: the decimal itself or, if that is too long, one that prints the
 * same in the format. Undefined where a printed digit would be lost, so that only text can hold the value.
 */
export function sheetNumber(value: string, format?: ValueFormat): string | undefined {
  if (!isPlainDecimal(value)) return undefined;
  if (lengthOf(value) <= SHEET_DIGITS) return value;
  const { units, scale } = parseDecimal(withoutTrailingZeros(value));
  const surplus = (units < 0n ? -units : units).toString().length - SHEET_DIGITS;
  if (scale >= MOST_PLACES || surplus > scale) return undefined;
  if (surplus <= 0) return value;
  const rounded = rescale({ units, scale }, scale - surplus);
  // Rounding 0.12349999… would make it print as 0.124, where cutting it does not.
  const cut = { units: units / 10n ** BigInt(surplus), scale: scale - surplus };
  return format && [rounded, cut].map(decimalText).find((near) => format.format(near) === format.format(value));
}
