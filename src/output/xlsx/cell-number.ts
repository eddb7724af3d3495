import { isoDate } from '../../values/calendar';
import type { ColumnKind } from '../../values/column';
import { isPlainDecimal } from '../../values/decimal';
import type { ValueFormat } from '../../values/number-format';
import { sheetNumber } from '../../values/sheet-number';

const DAY_MS = 86_400_000;
const DAY_ZERO = Date.UTC(1899, 11, 30);
/** Excel counts a 29 February 1900, so programs disagree on the days before. */
const FIRST_DAY = '1900-03-01';
const DATES_REMEMBERED = 4000;

/** The cell's number for a value in standard form, or undefined if only text can hold the value. */
export type ToNumber = (value: string) => string | undefined;

/** A binary float is what a cell holds anyway. */
const floatNumber: ToNumber = (value) => (isPlainDecimal(value) && value.length < 300 ? value : undefined);

function dayNumber(date: string): number | undefined {
  if (!/^\d{4}-\d\d-\d\d$/.test(date) || date < FIRST_DAY) return undefined;
  const [year, month, day] = [+date.slice(0, 4), +date.slice(5, 7), +date.slice(8)];
  const exists = (day > 0 && day <= 28 && month > 0 && month <= 12) || isoDate(year, month, day);
  return exists ? (Date.UTC(year, month - 1, day) - DAY_ZERO) / DAY_MS : undefined;
}

function dayFraction(time: string): number | undefined {
  if (!/^\d\d:\d\d:\d\d(\.\d+)?$/.test(time)) return undefined;
  return (+time.slice(0, 2) * 3600 + +time.slice(3, 5) * 60 + +time.slice(6)) / 86_400;
}

const timestampNumber: ToNumber = (value) => {
  const [day, time] = [dayNumber(value.slice(0, 10)), dayFraction(value.slice(11))];
  // IBM i's "never" would round into the year 10000, which shows as ####.
  return day === undefined || time === undefined || value >= '9999-12-31 23:59:59.5' ? undefined : String(day + time);
};

/** The rows of a long report share a few dates. */
function remembered(toNumber: ToNumber): ToNumber {
  const known = new Map<string, string | undefined>();
  return (value) => {
    let number = known.get(value);
    if (number === undefined) {
      if (known.size >= DATES_REMEMBERED) known.clear();
      known.set(value, (number = toNumber(value)));
    }
    return number;
  };
}

/** How the values of a column become numbers; undefined for a kind that is always text. */
export function numberMaker(kind: ColumnKind, format: ValueFormat | undefined): ToNumber | undefined {
  const exact: ToNumber = (value) => sheetNumber(value, format);
  const makers: Partial<Record<ColumnKind, ToNumber>> = {
    integer: exact,
    decimal: exact,
    float: floatNumber,
    date: remembered((value) => dayNumber(value)?.toString()),
    time: (value) => dayFraction(value)?.toString(),
    timestamp: timestampNumber,
  };
  return makers[kind];
}
