import { decimalText, parseDecimal, pointOf, rescale, type Rounding } from './decimal';
import type { LocaleSymbols } from './locale';
import { parseNumberPattern, type AffixPart, type NumberPattern } from './number-pattern';
import { lengthOf, sliceOf, unitAt } from './quick-text';
import { isSimpleText, textWidth } from './text-width';

export interface ValueFormat {
  /** Text that the format does not understand, such as NaN, comes back unchanged. */
  readonly format: (text: string) => string;
  /** Returns an upper bound for the width of `format(text)`, which is much cheaper than formatting. */
  readonly widthBound: (text: string) => number;
  /** True if `format` gives simple text for all simple text; see `isSimpleText`. */
  readonly keepsSimple?: boolean;
  /** Set for a column without a pattern: the same format with all its declared places, which the typeset look shows. */
  readonly declared?: ValueFormat;
}

const MINUS = 0x2d;
const MOST_UNITS_SPELLED = 100;

/** The whole and fraction digits of `magnitude` × 10^`shift`, rounded to at most `places`. */
function roundedDigits(magnitude: string, shift: number, places: number, rounding: Rounding): [string, string] {
  let text = magnitude;
  let point = text.indexOf('.');
  if (shift !== 0 || (point >= 0 && text.length - point - 1 > places)) {
    const { units, scale } = parseDecimal(text);
    text = decimalText(rescale({ units, scale: scale - shift }, places, rounding));
    point = text.indexOf('.');
  }
  const whole = point < 0 ? text : text.slice(0, point);
  return [whole === '0' ? '' : whole, point < 0 ? '' : text.slice(point + 1)];
}

function fitFraction(digits: string, least: number): string {
  let end = digits.length;
  while (end > least && digits[end - 1] === '0') end--;
  return digits.slice(0, end).padEnd(least, '0');
}

export function grouped(digits: string, size: number, separator: string): string {
  const length = lengthOf(digits);
  if (size === 0 || length <= size) return digits;
  let at = length % size || size;
  let text = sliceOf(digits, 0, at);
  for (; at < length; at += size) text += separator + sliceOf(digits, at, at + size);
  return text;
}

/** Mantissa and exponent. More whole places than required ones ask for engineering notation. */
function scientific(
  magnitude: string,
  pattern: NumberPattern,
  maxWhole: number,
  rounding: Rounding,
): [string, string, number] {
  const { units, scale } = parseDecimal(magnitude);
  const engineering = maxWhole > 1 && maxWhole > pattern.minWhole;
  const least = engineering ? 1 : pattern.minWhole;
  const leastDigits = pattern.minWhole + pattern.minFraction;
  if (units === 0n) return ['0'.repeat(least), '0'.repeat(Math.max(0, leastDigits - least)), 0];
  const length = units.toString().length;
  const kept = Math.max(1, maxWhole + pattern.maxFraction);
  const digits = rescale({ units, scale: length }, kept, rounding).units.toString();
  const wholeDigits = length - scale + pattern.shift + digits.length - kept;
  const exponent = engineering ? Math.floor((wholeDigits - 1) / maxWhole) * maxWhole : wholeDigits - least;
  const split = wholeDigits - exponent;
  const leastFraction = Math.max(0, leastDigits - split);
  return [digits.slice(0, split).padEnd(split, '0'), fitFraction(digits.slice(split), leastFraction), exponent];
}

export function numberFormat(
  pattern: NumberPattern,
  locale: LocaleSymbols,
  rounding: Rounding = 'half-even',
): ValueFormat {
  const { positive, negative, minWhole, minFraction, maxFraction, groupSize, shift, exponent } = pattern;
  const isMoney = [...positive.prefix, ...positive.suffix].some((part) => 'symbol' in part && part.symbol !== 'minus');
  const { decimal, group } = isMoney ? locale.money : locale;
  const spell = (parts: readonly AffixPart[]): string =>
    parts.map((part) => ('literal' in part ? part.literal : locale[part.symbol])).join('');
  const [prefix, suffix] = [spell(positive.prefix), spell(positive.suffix)];
  const [minusPrefix, minusSuffix] = [spell(negative.prefix), spell(negative.suffix)];
  const affixWidth = Math.max(textWidth(prefix + suffix), textWidth(minusPrefix + minusSuffix));
  const join = (whole: string, fraction: string): string =>
    fraction || pattern.alwaysShowPoint ? whole + decimal + fraction : whole;

  function digitsOf(magnitude: string): string {
    if (exponent) {
      const [whole, fraction, power] = scientific(magnitude, pattern, exponent.maxWhole, rounding);
      const powerDigits = String(Math.abs(power)).padStart(exponent.minDigits, '0');
      return `${join(whole, fraction)}${locale.exponent}${power < 0 ? locale.minus : ''}${powerDigits}`;
    }
    const [whole, rounded] = roundedDigits(magnitude, shift, maxFraction, rounding);
    const fraction = fitFraction(rounded, minFraction);
    return join(grouped(whole.padStart(fraction ? minWhole : minWhole || 1, '0'), groupSize, group), fraction);
  }

  const hasShortSeparators = decimal.length === 1 && group.length === 1 && groupSize > 0;

  /** Most values have just the digits that the pattern shows, and need only its separators. */
  function spelled(magnitude: string, point: number): string {
    const length = lengthOf(magnitude);
    const fits = minFraction > 0 && length - point - 1 === minFraction && minWhole === 1 && shift === 0 && !exponent;
    if (!fits) return digitsOf(magnitude);
    if (decimal === '.' && (groupSize === 0 || point <= groupSize)) return magnitude;
    if (length > MOST_UNITS_SPELLED || !hasShortSeparators) return digitsOf(magnitude);
    // One string is made of all the units, since joining a few pieces takes several times as long.
    const units: number[] = [];
    for (let at = 0; at < length; at++) {
      if (at > 0 && at < point && (point - at) % groupSize === 0) units.push(unitAt(group, 0));
      units.push(at === point ? unitAt(decimal, 0) : unitAt(magnitude, at));
    }
    return String.fromCharCode(...units);
  }

  return {
    keepsSimple: !exponent && isSimpleText(prefix + suffix + minusPrefix + minusSuffix + decimal + group),
    format(text) {
      const point = pointOf(text);
      if (point < 0) return text;
      return unitAt(text, 0) === MINUS
        ? minusPrefix + spelled(text.slice(1), point - 1) + minusSuffix
        : prefix + spelled(text, point) + suffix;
    },
    widthBound(text) {
      const point = pointOf(text);
      if (exponent || point < 0) return Infinity;
      const whole = Math.max(minWhole, point + shift + 1);
      return affixWidth + whole + (groupSize && Math.floor((whole - 1) / groupSize)) + 1 + maxFraction;
    },
  };
}

/** The pattern that `text` spells; the standard one if it is invalid. */
export function patternOrStandard(text: string): NumberPattern {
  const result = parseNumberPattern(text);
  return 'pattern' in result ? result.pattern : patternOrStandard('');
}
