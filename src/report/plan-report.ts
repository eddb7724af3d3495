import { msg } from '../i18n/message';
import { namesColumn } from '../script/check-script';
import type { Entry } from '../script/directive-line';
import { SUMMARY_KINDS, type Directives, type SummaryKind } from '../script/directives';
import { unknownColumn, type Warn } from '../script/problem';
import { isNumeric, typeWidth, type Column } from '../values/column';
import { printable } from '../values/display-text';
import { localeSymbols } from '../values/locale';
import { numberFormat, patternOrStandard, type ValueFormat } from '../values/number-format';
import { textWidth } from '../values/text-width';
import type { Level, ReportDefaults, ReportPlan, ShownColumn, SummarizedColumn } from './plan';
import { planPage } from './plan-page';
import { readTemplate, type TemplateNames } from './template';

export interface PlanInput extends TemplateNames {
  readonly directives: Directives;
  readonly defaults: ReportDefaults;
  readonly warn: Warn;
}

const STANDARD_LABELS: Record<SummaryKind, string> = { S: 'SUM', A: 'AVG', M: 'MAX', m: 'MIN', C: 'COUNT' };
/** A type wider than this counts as having no length, and its values wrap here. */
const WIDEST_TYPE = 254;

/** The places of all columns that bear the entry's name. */
function find(entry: Entry, { columns, warn }: PlanInput): number[] {
  const found = columns.flatMap(({ name }, index) => (namesColumn(entry.text, name) ? [index] : []));
  if (found.length === 0)
    warn(
      entry,
      unknownColumn(
        entry.text,
        columns.map(({ name }) => name),
      ),
    );
  return found;
}

function planLevels(input: PlanInput): Level[] {
  const { levels, summaries } = input.directives;
  const planned = levels.flatMap(({ columns, footer, newPage }) => {
    const keys = columns.flatMap((entry) => find(entry, input).slice(0, 1));
    return keys.length < columns.length ? [] : [{ keys, footer: readTemplate(footer, input, input.warn), newPage }];
  });
  return summaries.length > 0 ? planned : [];
}

function planSummaries(input: PlanInput): SummarizedColumn[] {
  const asked = input.directives.summaries.map(({ column, kinds }) => ({ indexes: find(column, input), kinds }));
  return input.columns.flatMap((column, index) => {
    const kinds = new Set(asked.flatMap((line) => (line.indexes.includes(index) ? line.kinds : [])));
    return kinds.size > 0 ? [{ index, column, kinds }] : [];
  });
}

function planFormats(input: PlanInput): (ValueFormat | undefined)[] {
  const { columns, directives, defaults, warn } = input;
  const takesPattern = (column?: Column): boolean => column?.kind === 'decimal' || column?.kind === 'float';
  const patterns = new Map<number, string>();
  for (const { column: entry, pattern } of directives.patterns) {
    for (const index of find(entry, input)) {
      if (pattern) patterns.set(index, pattern);
      if (takesPattern(columns[index])) continue;
      warn(entry, msg('{name} is not a decimal column, so its pattern is ignored', { name: entry.text }));
    }
  }
  return columns.map((column, index) =>
    takesPattern(column)
      ? numberFormat(patternOrStandard(patterns.get(index) ?? defaults.numberPattern), localeSymbols(defaults.locale))
      : undefined,
  );
}

function planHeaders({ columns, directives, warn }: PlanInput): string[][] {
  for (const { entries } of directives.headers) {
    const surplus = entries.slice(columns.length).find((entry) => entry.text);
    const values = { count: columns.length, text: surplus?.text ?? '' };
    if (surplus) warn(surplus, msg('the result has {count|column|columns}, so the header “{text}” is ignored', values));
  }
  return columns.map(({ name }, index) =>
    directives.headers.length === 0
      ? [name]
      : directives.headers.map(({ entries }) => entries[index]?.untrimmed.replaceAll('\t', ' ') ?? ''),
  );
}

function planColumns(
  input: PlanInput,
  levels: readonly Level[],
  summarized: readonly SummarizedColumn[],
): ShownColumn[] {
  const omitted = new Set(input.directives.omitted.flatMap((entry) => find(entry, input)));
  const hidden = new Set(input.directives.spacing?.hideRepeats.flatMap((entry) => find(entry, input)));
  const [formats, allHeaders] = [planFormats(input), planHeaders(input)];
  const planned = input.columns.map((column, index): ShownColumn => {
    const headers = (allHeaders[index] ?? []).map(printable);
    const stated = typeWidth(column) > WIDEST_TYPE ? 0 : typeWidth(column);
    return {
      index,
      column,
      headers,
      align: isNumeric(column.kind) ? 'right' : 'left',
      format: formats[index],
      leastWidth: Math.max(stated, ...headers.map(textWidth)),
      wrapAt: stated === 0 ? WIDEST_TYPE : Infinity,
      hideRepeats: hidden.has(index),
      level: levels.findLastIndex(({ keys }) => keys.includes(index)),
      summary: summarized.findIndex((summary) => summary.index === index),
    };
  });
  const [lastOmitted, shown] = [input.directives.omitted.at(-1), planned.filter(({ index }) => !omitted.has(index))];
  if (lastOmitted && shown.length === 0) input.warn(lastOmitted, msg('every column is omitted, so the rows are empty'));
  return shown;
}

export function planReport(input: PlanInput): ReportPlan {
  const { columns, directives, defaults, warn } = input;
  const levels = planLevels(input);
  const asked = planSummaries(input);
  const summarized = levels.length > 0 ? asked : [];
  const shown = planColumns(input, levels, summarized);
  const labelled = SUMMARY_KINDS.map((kind, at) => ({
    kind,
    label: printable(directives.labels?.[at] || STANDARD_LABELS[kind]),
  }));
  return {
    columns,
    shown,
    titles: directives.titles.map((title) => readTemplate(title, input, warn)),
    levels,
    summarized,
    summaryLines: labelled.filter(({ kind }) => shown.some(({ summary }) => summarized[summary]?.kinds.has(kind))),
    labelWidth: Math.max(...labelled.map(({ label }) => textWidth(label))),
    linesBefore: directives.spacing?.before ?? 0,
    linesAfter: directives.spacing?.after ?? 0,
    columnSpacing: directives.spacing?.between ?? defaults.columnSpacing,
    nullMark: printable(directives.spacing?.nullMark ?? defaults.nullMark),
    page: planPage(directives.page, defaults),
  };
}
