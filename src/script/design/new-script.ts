import { msg } from '../../i18n/message';
import { UserError } from '../../i18n/user-error';
import { applyChanges } from './apply-changes';
import type { TableColumn } from './conditions';
import type { Change } from './design';
import { filterOf } from './new-filter';
import { columnLines, layoutOf } from './new-layout';
import { flat, type Recipe, type Writing } from './recipe';

const LINE_LENGTH = 80;

function listed(keyword: string, items: readonly string[]): string[] {
  const lines = [keyword];
  items.forEach((item, at) => {
    const [piece, line = ''] = [at < items.length - 1 ? `${item},` : item, lines.pop()];
    const fits = at === 0 || line.length + piece.length < LINE_LENGTH;
    lines.push(...(fits ? [`${line} ${piece}`] : [line, `${' '.repeat(keyword.length)} ${piece}`]));
  });
  return items.length > 0 ? lines : [];
}

const distinct = (columns: readonly TableColumn[]): TableColumn[] => [
  ...new Map(columns.map((column) => [column.name, column])).values(),
];

/** The script of a new report. A value that does not suit its column is refused with a UserError. */
export function writeNewScript(recipe: Recipe, writing: Writing): string {
  const { table, groups, sorts, totals } = recipe;
  const unchosen = groups.filter(({ name }) => !recipe.columns.some((column) => column.name === name));
  const columns = distinct([...unchosen, ...recipe.columns, ...totals.map(({ column }) => column)]);
  if (columns.length === 0) throw new UserError('input', msg('choose at least one column'));
  const { clauses, declarations, titles } = filterOf(recipe, columns, writing);
  const order = distinct([...groups, ...sorts.map(({ column }) => column)]).map(({ name, sql }) =>
    sorts.find(({ column }) => column.name === name)?.descending ? `${sql} DESC` : sql,
  );
  const title = flat(recipe.title);
  const lines = [
    // Only a tag can carry a title that would itself be read as one.
    ...(title ? [/^(?:category|description)\s*:/i.test(title) ? `-- description: ${title}` : `-- ${title}`] : []),
    ...declarations,
    ...columnLines(recipe, columns),
    ...listed(
      'SELECT',
      columns.map(({ sql }) => sql),
    ),
    `FROM ${table}`,
    ...clauses.map((clause, at) => `${at === 0 ? 'WHERE' : '  AND'} ${clause}`),
    ...listed('ORDER BY', order),
  ];
  const subject = {
    statement: 0,
    columns: columns.map(({ name }) => ({ name })),
    nullMark: writing.settings.nullMark,
  };
  const titleLines: Change = { kind: 'titles', lines: titles.length > 0 ? [...titles, ''] : [] };
  return applyChanges(`${lines.join('\n')}\n`, subject, [titleLines, ...layoutOf(recipe, columns, writing)]);
}
