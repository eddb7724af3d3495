import { columnReferences } from './directives';
import type { Script } from './parse-script';
import { nearest, problem, unknownColumn, type Problem } from './problem';
import { selectListNames } from './select-list';
import type { Statement } from './statement';

/** A directive names a column in any case, with or without its quotes. */
export function namesColumn(written: string, column: string): boolean {
  const name = column.toUpperCase();
  return written.toUpperCase() === name || written.toUpperCase() === `"${name}"`;
}

function unknownColumns({ code, directives }: Statement): Problem[] {
  const listed = selectListNames(code);
  if (!listed) return [];
  const names = listed.filter((name) => name !== undefined);
  return columnReferences(directives)
    .filter(({ text }) => !names.some((name) => namesColumn(text, name)))
    .filter(({ text }) => names.length === listed.length || nearest(text, names) !== undefined)
    .map((entry) => problem('warning', entry, unknownColumn(entry.text, names)));
}

/** All that can be found without a database: the script's own problems, and columns that its queries do not list. */
export function checkScript(script: Script): Problem[] {
  return [...script.problems, ...script.statements.flatMap(unknownColumns)].sort((a, b) => a.start - b.start);
}
