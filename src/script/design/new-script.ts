import { msg, type Language, type Message } from '../../i18n/message';
import { say } from '../../i18n/say';
import { UserError } from '../../i18n/user-error';
import { isNumeric, typeWidth } from '../../values/column';
import type { Paper } from '../../values/paper';
import type { Naming } from '../sql/write-name';
import { NAME_CHARACTERS } from '../token';
import type { SummaryKind } from '../variables';
import { applyChanges } from './apply-changes';
import { conditionSql, defaultOf, literalOf, promptType, valueCount } from './conditions';
import type { Condition, TableColumn, Test } from './conditions';
import type { Change } from './design';
import { canBeNamed, LINE_BREAK, PLAIN_NAME } from './entries';

/** What a person has chosen for a report on one table. */
export interface Recipe {
  readonly title: string;
  /** As a statement must write it. */
  readonly table: string;
  readonly columns: readonly TableColumn[];
  readonly conditions: readonly Condition[];
  /** Outermost first. */
  readonly groups: readonly TableColumn[];
  readonly sorts: readonly { readonly column: TableColumn; readonly descending: boolean }[];
  readonly totals: readonly { readonly column: TableColumn; readonly summary: SummaryKind }[];
}

export interface Writing {
  readonly naming: Naming;
  readonly settings: {
    readonly locale: string;
    readonly language: Language;
    readonly nullMark: string;
    readonly paper: Paper;
    readonly printFontSize: number;
  };
}

const LONGEST_HEADING = 30;
const LINE_LENGTH = 80;
/** The cells across an upright A4 or letter page at 9 points. */
const UPRIGHT_CELLS = 98;

const flat = (text: string): string => text.split(LINE_BREAK).join(' ').replace(/\s+/g, ' ').trim();

/** The first clause of its descriptive text where that is short, or else its name. */
export function headingFor({ name, text }: TableColumn): string {
  const clause = flat(text).replace(/\s*[;,:(].*/, '');
  return clause && clause.length <= LONGEST_HEADING ? clause : flat(name).replaceAll(';', ',');
}

/** A long heading over a narrow column takes two lines. */
function wrapped(column: TableColumn): string {
  const heading = headingFor(column);
  if (heading.length <= Math.max(typeWidth(column), 12)) return heading;
  const distance = (at: number): number => Math.abs(at - heading.length / 2);
  const [at] = [...heading.matchAll(/ /g)].map(({ index }) => index).sort((a, b) => distance(a) - distance(b));
  return at === undefined ? heading : `${heading.slice(0, at)}\n${heading.slice(at + 1)}`;
}

/** For each value that a test asks for: the ending of the parameter's name, and its prompt. */
function questions(test: Test, column: string): [ending: string, prompt: Message][] {
  const from: [string, Message] = ['_FROM', msg('{column} from', { column })];
  const to: [string, Message] = ['_TO', msg('{column} up to', { column })];
  const all: Partial<Record<Test, [string, Message][]>> = {
    is: [['', msg('{column}', { column })]],
    isNot: [['_EXCEPT', msg('{column} other than', { column })]],
    oneOf: [['_LIST', msg('{column} (one or more)', { column })]],
    startsWith: [['_START', msg('{column} starting with', { column })]],
    contains: [['_PART', msg('{column} containing', { column })]],
    above: [['_ABOVE', msg('{column} above', { column })]],
    below: [['_BELOW', msg('{column} below', { column })]],
    atLeast: [from],
    atMost: [to],
    between: [from, to],
  };
  return all[test] ?? [];
}

interface Filter {
  readonly clauses: string[];
  readonly declarations: string[];
  /** They say on the report what was answered. */
  readonly titles: string[];
}

function filterOf({ conditions }: Recipe, selected: readonly TableColumn[], { naming, settings }: Writing): Filter {
  const filter: Filter = { clauses: [], declarations: [], titles: [] };
  const taken = new Set<string>();
  function freeName(column: TableColumn, ending: string): string {
    const stem = column.name.toUpperCase().replace(new RegExp(`[^${NAME_CHARACTERS}]+|^(?=\\d)`, 'gu'), '_') + ending;
    // In a title, a column would go before the parameter of its name.
    const isColumn = (name: string): boolean =>
      selected.some((other) => other.name.toUpperCase() === name && (other.name !== column.name || ending !== ''));
    let name = stem;
    for (let number = 2; taken.has(name) || isColumn(name); number++) name = `${stem}_${number}`;
    taken.add(name);
    return name;
  }
  for (const condition of conditions) {
    const { column, test, ask } = condition;
    const asked = ask ? questions(test, headingFor(column)) : [];
    const parameters = asked.map(([ending, question], at) => {
      const [name, prompt] = [freeName(column, ending), say(question, settings.language)];
      const type = (test === 'oneOf' ? 'LIST OF ' : '') + promptType(column);
      const entries = [`:${name}`, type, prompt, defaultOf(condition, at, settings.locale) ?? []].flat();
      filter.declarations.push(`--;? ${entries.join('; ')}`);
      filter.titles.push(`${prompt}: &${name}`);
      return `:${name}`;
    });
    const literals = Array.from({ length: ask ? 0 : valueCount(test) }, (_, at) =>
      literalOf(condition, at, settings.locale, naming),
    );
    filter.clauses.push(conditionSql(condition, [...parameters, ...literals], naming));
  }
  return filter;
}

function listed(keyword: string, items: readonly string[]): string[] {
  const lines = [keyword];
  items.forEach((item, at) => {
    const [piece, line = ''] = [at < items.length - 1 ? `${item},` : item, lines.pop()];
    const fits = at === 0 || line.length + piece.length < LINE_LENGTH;
    lines.push(...(fits ? [`${line} ${piece}`] : [line, `${' '.repeat(keyword.length)} ${piece}`]));
  });
  return items.length > 0 ? lines : [];
}

/** The footer of a group, which shows the group's value where a variable can name it. */
export function groupFooter(name: string, language: Language): string {
  return say(PLAIN_NAME.test(name) ? msg('Total for {group}', { group: `&${name}` }) : msg('Total'), language);
}

/** Every decimal place that the column has. A number with none is a code, unless it is added up. */
function patternFor({ kind, size, scale }: TableColumn, isTotalled: boolean): string | undefined {
  if (kind !== 'decimal' || size === 0) return undefined;
  return scale > 0 ? `#,##0.${'0'.repeat(scale)}` : isTotalled ? '#,##0' : '0';
}

function layoutOf({ groups, totals }: Recipe, columns: readonly TableColumn[], { settings }: Writing): Change[] {
  const { language, paper, printFontSize: fontSize } = settings;
  const placeOf = ({ name }: TableColumn): number => columns.findIndex((other) => other.name === name);
  const changes = columns.flatMap((column, at): Change[] => {
    const isTotalled = isNumeric(column.kind) && totals.some((total) => total.column.name === column.name);
    const pattern = canBeNamed(column) ? patternFor(column, isTotalled) : undefined;
    const heading: Change[] = canBeNamed(column) ? [{ kind: 'heading', column: at, heading: wrapped(column) }] : [];
    return pattern ? [...heading, { kind: 'format', column: at, format: { pattern } }] : heading;
  });
  if (groups.length + totals.length > 0)
    changes.push({ kind: 'grandTotal', footer: say(msg('Grand total'), language) });
  if (groups.length > 0) changes.push({ kind: 'spacing', set: { after: 1 } });
  groups.forEach((group, level) => {
    const column = placeOf(group);
    changes.push({ kind: 'break', column, level, footer: groupFooter(group.name, language) });
    changes.push({ kind: 'hideRepeats', column, on: true });
  });
  for (const { column, summary } of totals) changes.push({ kind: 'total', column: placeOf(column), summary, on: true });
  // Levels print nothing without a summary.
  if (groups.length > 0 && totals.length === 0)
    changes.push({ kind: 'total', column: columns.length - 1, summary: 'N', on: true });
  const cells = columns.reduce((sum, column) => sum + Math.max(typeWidth(column), 10) + 1, 0);
  if (cells * fontSize > UPRIGHT_CELLS * 9) changes.push({ kind: 'page', set: { paper, fontSize, landscape: true } });
  return changes;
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
