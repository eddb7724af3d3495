import { msg, verbatim, type Message } from '../../i18n/message';
import { UserError } from '../../i18n/user-error';
import type { Outcome, Protocol } from '../../library/repository/protocol';
import type { ScriptState } from '../../library/repository/script-state';
import { printable } from '../../values/display-text';
import type { Console } from '../console';
import { EXIT } from '../exit-status';

const WORDS: Readonly<Record<ScriptState | Outcome, Message>> = {
  same: msg('same'),
  'new-here': msg('new here'),
  'changed-here': msg('changed here'),
  'new-there': msg('new there'),
  'changed-there': msg('changed there'),
  'deleted-there': msg('deleted there'),
  conflict: msg('conflict'),
  skipped: msg('skipped'),
  exported: msg('exported'),
  imported: msg('imported'),
  removed: msg('moved to trash'),
  deleted: msg('deleted'),
  restored: msg('restored'),
  copied: msg('copied'),
  left: msg('left alone'),
  failed: msg('failed'),
};

export interface Line {
  readonly word: ScriptState | Outcome;
  readonly name: string;
  readonly reason?: Message;
}

/** Each `reason` is put into words. */
export function printJson(value: unknown, console: Console): Promise<void> {
  const inWords = (key: string, part: unknown): unknown =>
    key === 'reason' && part ? console.say(part as Message) : part;
  return console.print([`${JSON.stringify(value, inWords, 2)}\n`]);
}

interface Row extends Omit<Line, 'word'> {
  readonly label: Message;
}

/** A line for each row on standard output, and their count by label on standard error. */
export async function printTable(rows: readonly Row[], console: Console): Promise<void> {
  const counts = new Map<string, number>();
  for (const { label } of rows) counts.set(console.say(label), (counts.get(console.say(label)) ?? 0) + 1);
  const width = Math.max(0, ...[...counts.keys()].map(({ length }) => length));
  await console.printLines(
    rows.map(({ label, name, reason }) => {
      const line = `${console.say(label).padEnd(width)}  ${printable(name)}`;
      return verbatim(reason ? `${line}  (${printable(console.say(reason))})` : line);
    }),
  );
  const summary = [...counts].map(([label, count]) => `${count} ${label}`).join(', ');
  console.tell(summary ? verbatim(`${summary}.`) : msg('There are no scripts.'));
}

export async function printScripts(lines: readonly Line[], console: Console): Promise<void> {
  const rows = lines.map((line) => ({ ...line, label: WORDS[line.word] }));
  await printTable(rows, console);
  if (lines.some(({ word }) => word === 'conflict')) {
    console.tell(
      msg('Compare with `greenbar repo diff NAME`, then use `greenbar repo resolve NAME mine|theirs|both`.'),
    );
  }
}

/** Gives the exit status. */
export async function printProtocol(protocol: Protocol, json: boolean | undefined, console: Console): Promise<number> {
  const { entries, stopped } = protocol;
  const lines = entries.map((entry) => ({ ...entry, word: entry.outcome }));
  if (json) await printJson(entries, console);
  else if (entries.length > 0 || !stopped) await printScripts(lines, console);
  if (stopped) throw new UserError(stopped.kind, stopped.reason);
  return entries.some(({ outcome }) => outcome === 'conflict' || outcome === 'failed') ? EXIT.failed : EXIT.done;
}
