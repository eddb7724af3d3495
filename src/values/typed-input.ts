import { msg, type Message } from '../i18n/message';
import { isoDate, pad } from './calendar';
import { toPlainDecimal } from './decimal';
import { localeSymbols } from './locale';

/** What a person typed, as a value in standard form or as the reason why it is none. */
export type Reading = { readonly value: string } | { readonly fault: Message };

const escaped = (symbol: string): string => symbol.replace(/[.]/g, '\\.');

/** The standard form is always understood; with a locale, so is that locale's. */
export function readDecimal(typed: string, locale?: string): Reading {
  const text = typed.trim().replace('−', '-');
  const standard = /^[+-]?(\d+\.?\d*|\.\d+)$/.test(text) ? toPlainDecimal(text) : undefined;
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
  return { fault: msg('“{text}” is not a number; write it like {example}', { text, example: `1234${decimal}50` }) };
}

export function readInteger(typed: string, bits: 16 | 32 | 64, locale?: string): Reading {
  const reading = readDecimal(typed, locale);
  const text = typed.trim();
  if ('fault' in reading || reading.value.includes('.')) {
    return { fault: msg('“{text}” is not a whole number', { text }) };
  }
  const limit = 1n << BigInt(bits - 1);
  if (BigInt(reading.value) >= -limit && BigInt(reading.value) < limit) return reading;
  return { fault: msg('{text} is outside {least} to {most}', { text, least: `${-limit}`, most: `${limit - 1n}` }) };
}

function dayComesFirst(locale: string): boolean {
  const order = new Intl.DateTimeFormat(locale).formatToParts(0).map((part) => part.type);
  return order.indexOf('day') < order.indexOf('month');
}

function dateFields(text: string, locale?: string): number[] | undefined {
  const iso = /^(\d{1,4})-(\d\d?)-(\d\d?)$/.exec(text) ?? /^(\d{4})[./](\d\d?)[./](\d\d?)$/.exec(text);
  // 31-12-26 is no day of the year 31: a short year needs its leading zeros.
  if (iso) return iso[1]?.length === 2 ? undefined : iso.slice(1).map(Number);
  const local = /^(\d\d?) *([./-]) *(\d\d?) *\2 *(\d{4})$/.exec(text);
  if (!local || locale === undefined) return undefined;
  const [first = 0, , second = 0, year = 0] = local.slice(1).map(Number);
  if (dayComesFirst(locale)) return [year, second, first];
  // Where the month comes first, dots suggest a date from abroad: take only what can be read one way.
  if (local[2] !== '.') return [year, first, second];
  return first > 12 || first === second ? [year, second, first] : undefined;
}

export function readDate(typed: string, locale?: string): Reading {
  const text = typed.trim();
  const fields = dateFields(text, locale);
  if (!fields) return { fault: msg('“{text}” is not a clear date; write it like 2026-12-31', { text }) };
  const [year = 0, month = 0, day = 0] = fields;
  const value = isoDate(year, month, day);
  return value ? { value } : { fault: msg('the calendar has no day {text}', { text }) };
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
