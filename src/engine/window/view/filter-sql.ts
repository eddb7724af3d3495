import { msg, type Message } from '../../../i18n/message';
import { UserError } from '../../../i18n/user-error';
import type { ShownColumn } from '../../../report/plan/plan';
import { headingOf } from '../../../report/plan/summary-only';
import type { Report } from '../../../report/report';
import { unpadded } from '../../../report/bands/cell-text';
import { conditionsIn, describeFilter, readOperand, rowFilter } from './grid-rules';
import { Job } from './job';
import { canSum } from './sum-cells';

/** A grid's filter as SQL. Each test follows the column's name. */
export interface FilterSql {
  readonly tests: readonly string[];
  readonly words: Message;
}

const MOST_LISTED = 30;

/** The different values that pass the filter or, with `wanted` false, fail it. It stops once there are too many. */
async function valuesWhere(
  wanted: boolean,
  shown: ShownColumn,
  text: string,
  report: Report,
  locale: string,
): Promise<string[]> {
  const [passes, values] = [rowFilter(shown, text, { locale, nullMark: report.plan.nullMark }), new Set<string>()];
  function* scan(): Generator<void> {
    for (let block = 0; block < report.blockCount && values.size <= MOST_LISTED; block++) {
      for (const row of report.printedRows(block)) {
        const value = unpadded(shown.column, row[shown.index]);
        if (value !== null && typeof passes === 'function' && passes(row) === wanted) values.add(value);
      }
      yield;
    }
  }
  await new Job(scan()).until();
  return [...values];
}

/** Databases do not ignore accents as the grid does, so a filter on text becomes the list of the values that it found. */
export async function filterSql(shown: ShownColumn, typed: string, report: Report, locale: string): Promise<FilterSql> {
  const [text, words, { kind }] = [typed.trim(), describeFilter(shown, typed), shown.column];
  const refusal = new UserError(
    'input',
    msg('this filter cannot be written as SQL: {words}; clear it, and add a condition to the script', { words }),
  );
  const conditions = conditionsIn(text, shown);
  if (shown.dateLayout) throw refusal;
  if (kind === 'text') {
    const isExcluding = text.startsWith('<>');
    if (!isExcluding && /^[<>]|^=$/.test(text)) throw refusal;
    const values = await valuesWhere(!isExcluding, shown, text, report, locale);
    // A backslash means one thing to MariaDB and another to the rest.
    if (values.length === 0 || values.length > MOST_LISTED || values.some((value) => /[\\\p{Cc}]/u.test(value)))
      throw refusal;
    const list = values.map((value) => `'${value.replaceAll("'", "''")}'`).join(', ');
    const named = { heading: headingOf(shown), values: values.map((value) => value.trim()).join(', ') };
    return {
      tests: [`${isExcluding ? 'NOT IN' : 'IN'} (${list})`],
      words: isExcluding ? msg('{heading} is none of {values}', named) : msg('{heading} is one of {values}', named),
    };
  }
  if (text === '=' || text === '<>') return { tests: [text === '=' ? 'IS NULL' : 'IS NOT NULL'], words };
  if (conditions.length === 0 || !(canSum(shown) || kind === 'date')) throw refusal;
  const tests = conditions.map(([sign, operand]) => {
    const reading = readOperand(operand, shown, locale);
    if ('fault' in reading) throw new UserError('input', reading.fault);
    return kind === 'date' ? `${sign} '${reading.value}'` : `${sign} ${reading.value}`;
  });
  return { tests, words };
}
