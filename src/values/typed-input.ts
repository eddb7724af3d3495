import { msg, type Message } from '../i18n/message';
import { isoDate, pad } from './calendar';
import { toPlainDecimal } from './decimal';
import { localeSymbols } from './locale';

/** What a person typed, as a value in standard form or as the reason why it is none. */
export type Reading = { readonly value: string } | { readonly fault: Message };

const escaped = (symbol: string): string => symbol.replace(/[.]/g, '\\.');

/** Values copied from a page or a spreadsheet bring no-break and thin spaces, and marks that cannot be seen. */
export const withPlainBlanks = (typed: string): string =>
  typed
    .replace(/\p{Cf}/gu, '')
    .replace(/\s+/g, ' ')
    .trim();

/** The standard form is always understood; with a locale, so is that locale's. */
export function readDecimal(typed: string, locale?: string): Reading {
  const text = typed.trim().replace('−', '-');
  const standard = /^[+-]?(\d+(\.\d*)?|\.\d+)$/.test(text) ? toPlainDecimal(text) : undefined;
  const { decimal, group } = localeSymbols(locale ?? 'en-US');
  const separator = `[${escaped(group)} \u00a0\u202f']`;
  const localForm = new RegExp(`^[+-]?([1-9]\\d{0,2}(${separator}\\d{3})+|\\d*)(${escaped(decimal)}\\d*)?$`);
  const local =
    locale !== undefined && localForm.test(text)
      ? toPlainDecimal(text.replace(new RegExp(separator, 'g'), ''))
      : undefined;
  if (standard !== undefined && local !== undefined && standard !== local) {
    const values = { text, whole: local, fraction: standard.replace('.', decimal) };
    return { fault: msg('{text} can be read in two ways; write {whole} or {fraction}', values) };
  }
  const value = standard ?? local;
  if (value !== undefined) return { value };
  const values = { text, decimal, locale: locale ?? '', example: `1234${decimal}50` };
  if (locale !== undefined && /^[+-]?[\d .,'’]*[.,]\d+$/.test(text) && /[.,](?=\d+$)/.exec(text)?.[0] !== decimal)
    return {
      fault: msg(
        '“{text}” is not a number in {locale}, whose decimal mark is “{decimal}”; write it like {example}',
        values,
      ),
    };
  return { fault: msg('“{text}” is not a number; write it like {example}', values) };
}

export function readInteger(typed: string, bits: 16 | 32 | 64, locale?: string): Reading {
  const reading = readDecimal(typed, locale);
  const text = typed.trim();
  if ('fault' in reading && /^[+-]?\d+\.\d{3}$/.test(text)) return reading;
  if ('fault' in reading || reading.value.includes('.'))
    return { fault: msg('“{text}” is not a whole number', { text }) };
  const limit = 1n << BigInt(bits - 1);
  if (BigInt(reading.value) >= -limit && BigInt(reading.value) < limit) return reading;
  return { fault: msg('{text} is outside {least} to {most}', { text, least: `${-limit}`, most: `${limit - 1n}` }) };
}

function dayComesFirst(locale: string): boolean {
  const order = new Intl.DateTimeFormat(locale).formatToParts(0).map((part) => part.type);
  return order.indexOf('day') < order.indexOf('month');
}

function isoFields(text: string): number[] | undefined {
  const iso = /^(\d{1,4})-(\d\d?)-(\d\d?)$/.exec(text) ?? /^(\d{4}) ?[./] ?(\d\d?) ?[./] ?(\d\d?)\.?$/.exec(text);
  // 31-12-26 is no day of the year 31: a short year needs its leading zeros.
  return iso && iso[1]?.length !== 2 ? iso.slice(1).map(Number) : undefined;
}

const noSuchDay = (text: string): Reading => ({ fault: msg('the calendar has no day {text}', { text }) });

/** A date with its year last, in the locale's order. */
function readLocalDate(text: string, locale: string): Reading | undefined {
  const local = /^(\d\d?) *([./-]) *(\d\d?) *\2 *(\d{4})\.?$/.exec(text);
  if (!local) return undefined;
  const [first = 0, , second = 0, year = 0] = local.slice(1).map(Number);
  const [dayFirst, monthFirst] = [isoDate(year, second, first), isoDate(year, first, second)];
  // Where the month comes first, dots suggest a date from abroad, which is taken only if it can be read one way.
  const isForeign = local[2] === '.' && !dayComesFirst(locale);
  const usual = dayComesFirst(locale) ? dayFirst : monthFirst;
  if (usual && !isForeign) return { value: usual };
  if (dayFirst && monthFirst && dayFirst !== monthFirst) {
    const values = { text, one: dayFirst, other: monthFirst };
    return { fault: msg('“{text}” is not a clear date; write {one} or {other}', values) };
  }
  const value = dayFirst ?? monthFirst;
  if (!value) return noSuchDay(text);
  if (isForeign) return { value };
  const values = { text, locale, value };
  return { fault: msg('the calendar has no day {text} in the order of {locale}; did you mean {value}?', values) };
}

export function readDate(typed: string, locale?: string): Reading {
  const text = typed.trim();
  const [year, month = 0, day = 0] = isoFields(text) ?? [];
  if (year !== undefined) {
    const value = isoDate(year, month, day);
    return value ? { value } : noSuchDay(text);
  }
  const local = locale === undefined ? undefined : readLocalDate(text, locale);
  return local ?? { fault: msg('“{text}” is not a clear date; write it like 2026-12-31', { text }) };
}

function clockTime(hour: string, minute: string, second: string, fraction = ''): string | undefined {
  const time = `${pad(hour)}:${pad(minute)}:${pad(second)}`;
  const endOfDay = time === '24:00:00' && !/[1-9]/.test(fraction);
  return endOfDay || /^([01]\d|2[0-3]):[0-5]\d:[0-5]\d$/.test(time) ? time : undefined;
}

export function readTime(typed: string): Reading {
  const text = typed.trim();
  const [, hour, minute = '', second = '0'] = /^(\d\d?)[:.](\d\d?)(?:[:.](\d\d?))?$/.exec(text) ?? [];
  const value = hour && clockTime(hour, minute, second);
  return value ? { value } : { fault: msg('“{text}” is not a time; write it like 14:30:00', { text }) };
}

export function readTimestamp(typed: string, locale?: string): Reading {
  const text = typed.trim();
  const [, day = '', hour, minute = '', second = '0', fraction = ''] =
    /^(.{5,14}?)(?: +|[T-])(\d\d?)[:.](\d\d?)(?:[:.](\d\d?)(?:[.,](\d{0,12}))?)?$/.exec(text) ?? [];
  const time = hour && clockTime(hour, minute, second, fraction);
  if (!time) return { fault: msg('“{text}” is not a timestamp; write it like 2026-12-31 14:30:00', { text }) };
  const date = readDate(day, locale);
  return 'fault' in date ? date : { value: `${date.value} ${time}.${fraction.padEnd(6, '0')}` };
}

export function readHex(typed: string): Reading {
  const text = typed.trim();
  if (text.length % 2 === 0 && !/[^\da-f]/i.test(text)) return { value: text.toLowerCase() };
  return { fault: msg('“{text}” is not pairs of hex digits; write it like 00ff1a', { text }) };
}
