import { NAME_CHARACTERS } from '../../script/token';
import { pad } from '../../values/calendar';
import type { Value } from '../../values/column';
import { shownAnswers } from './answers';
import type { Section } from '../../report/document';
import { systemUser } from '../../system/system-user';
import type { Run } from './run';

const VARIABLE = new RegExp(`&([${NAME_CHARACTERS}]+)`, 'gu');
const LONGEST_VALUE_BYTES = 100;

/** A value as a part of a file's name on any system: never a path, a hidden file or one of Windows's devices. */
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

/** Replaces each `&NAME` that `values` knows. A name may end at a `_`, as in `&REGION_&DATE`. */
export function fillFileName(pattern: string, values: ReadonlyMap<string, Value>): { path: string; used: Set<string> } {
  const used = new Set<string>();
  const path = pattern.replace(VARIABLE, (whole, written: string) => {
    for (let end = written.length; end > 0; end = written.lastIndexOf('_', end - 1)) {
      const name = written.slice(0, end).toUpperCase();
      const value = values.get(name);
      if (value === undefined) continue;
      used.add(name);
      return safeNamePart(value) + written.slice(end);
    }
    return whole;
  });
  return { path, used };
}

/** As in a page's head: the run's own names come first, then the columns of the first row, then the parameters. */
export function fileNameValues({ input, started }: Run, sections: readonly Section[]): Map<string, Value> {
  const values = new Map(shownAnswers(input.answers));
  for (const section of [...sections].reverse()) {
    if (section.kind !== 'report') continue;
    const { plan, firstRow } = section.report;
    for (const [index, { name }] of [...plan.columns.entries()].reverse()) {
      if (firstRow || !values.has(name.toUpperCase())) values.set(name.toUpperCase(), firstRow?.[index] ?? null);
    }
  }
  return values
    .set('DATE', `${started.getFullYear()}-${pad(started.getMonth() + 1)}-${pad(started.getDate())}`)
    .set('TIME', [started.getHours(), started.getMinutes(), started.getSeconds()].map((part) => pad(part)).join(''))
    .set('USER', input.user ?? (input.settings.signOnName || systemUser()))
    .set('SCRIPT', input.name);
}
