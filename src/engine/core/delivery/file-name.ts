import { msg } from '../../../i18n/message';
import { say } from '../../../i18n/say';
import { FORMATS, type FormatName } from '../../../output/formats';
import type { Section } from '../../../report/document';
import type { ColumnFormat } from '../../../report/plan/plan';
import { NAME_CHARACTERS } from '../../../script/syntax/token';
import type { Value } from '../../../values/column';
import { dateOfNumber } from '../../../values/numeric-date';
import { labelledAnswers, shownAnswers } from '../run/answers';
import type { Run } from '../run/run';
import { stampOf } from '../run/stamp';

const VARIABLE = new RegExp(`&([${NAME_CHARACTERS}]+)`, 'gu');
const LONGEST_VALUE_BYTES = 100;

/** Makes a value safe in a file's name on any system: never a path, a hidden file or one of Windows's devices. */
export function safeNamePart(value: Value): string {
  let name = '';
  for (const character of (value ?? 'null').trim().normalize()) {
    if (Buffer.byteLength(name + character) > LONGEST_VALUE_BYTES) break;
    name += character;
  }
  return (
    name
      .replace(/[\p{Cc}\p{Cf}<>:"/\\|?*]|^[.~]|[. ]$|\.(?=\.)|(?<=\.)\./gu, '_')
      .replace(/^(?=(CON|PRN|AUX|NUL|COM\d|LPT\d) *(\.|$))/i, '_') || 'blank'
  );
}

export const hasVariables = (pattern: string): boolean => pattern.search(VARIABLE) >= 0;

/** Replaces each `&NAME` that `values` knows. A name may end at any sign of `ends`, as in `&REGION_&DATE`. */
export function fillVariables(
  pattern: string,
  values: ReadonlyMap<string, Value>,
  textOf: (value: Value) => string,
  ends = '_',
): { text: string; used: Set<string> } {
  const used = new Set<string>();
  const text = pattern.replace(VARIABLE, (whole, written: string) => {
    for (let end = written.length; end > 0; end--) {
      const name = written.slice(0, end).toUpperCase();
      const value = end === written.length || ends.includes(written.charAt(end)) ? values.get(name) : undefined;
      if (value === undefined) continue;
      used.add(name);
      return textOf(value) + written.slice(end);
    }
    return whole;
  });
  return { text, used };
}

export function fillFileName(pattern: string, values: ReadonlyMap<string, Value>): { path: string; used: Set<string> } {
  const { text: path, used } = fillVariables(pattern, values, safeNamePart);
  return { path, used };
}

/** A number that holds a date names a file as that date, in the form that sorts. */
export function namingValue(value: Value, { dateLayout }: ColumnFormat = {}): Value {
  return (value && dateLayout && dateOfNumber(value, dateLayout)) ?? value;
}

/** Returns a file name's variables. The run's own win over the first row's columns, and those over parameters. */
export function fileNameValues(run: Run, sections: readonly Section[]): Map<string, Value> {
  const values = new Map(shownAnswers(run.input.answers));
  for (const section of [...sections].reverse()) {
    if (section.kind !== 'report') continue;
    const { plan, firstRow } = section.report;
    for (const [index, { name }] of [...plan.columns.entries()].reverse()) {
      const value = namingValue(firstRow?.[index] ?? null, plan.formats[index]);
      if (firstRow || !values.has(name.toUpperCase())) values.set(name.toUpperCase(), value);
    }
  }
  const stamp = stampOf(run);
  return new Map([...values, ...Object.entries({ ...stamp, TIME: stamp.TIME.replaceAll(':', '') })]);
}

/** The end of a file's name. It tells of rows that a reader's view leaves out, because CSV has no title to say so. */
function endingOf(run: Run, format: FormatName): string {
  const reports = run.outcomes.flatMap((outcome) => outcome.reports);
  const isFiltered = reports.some(({ whole, rowCount }) => whole && rowCount < whole.rowCount);
  return (isFiltered ? ` (${say(msg('filtered'), run.input.settings.language)})` : '') + FORMATS[format].extension;
}

/** The name to suggest for a report's file: the script's name and the date of the run. */
export function defaultFileName(run: Run, format: FormatName): string {
  return fillFileName('&SCRIPT &DATE', fileNameValues(run, [])).path + endingOf(run, format);
}

/** The script's name and its prompt values, so that two runs of one day get two names. Without values, the date. */
export function answeredFileName(run: Run, format: FormatName): string {
  const { script, answers, settings, statements } = run.input;
  // A script that keeps its prompt values off the page keeps them out of the name too.
  const isHidden = statements.some(({ directives }) => directives.answers === 'hide');
  const values = isHidden ? [] : labelledAnswers(script.parameters, answers, settings.language);
  if (values.length === 0) return defaultFileName(run, format);
  const parts = [stampOf(run).SCRIPT, values.map(([, value]) => value).join(' ')];
  return parts.map(safeNamePart).join(' ') + endingOf(run, format);
}
