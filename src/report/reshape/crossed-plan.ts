import { MOST_SERIES } from '../../script/directives/report/chart';
import { comparatorFor } from '../../values/compare';
import { printable } from '../../values/display-text';
import { STANDARD_PATTERN } from '../../values/number-pattern';
import { dateOfNumber } from '../../values/numeric-date';
import { textWidth } from '../../values/text-width';
import { formatted } from '../bands/cell-text';
import type { Measure } from '../plan/measure';
import type { AcrossPlan, ChartPlan, Link, ReportPlan, ShownColumn } from '../plan/plan';
import { headingOf, summaryColumns } from '../plan/summary-only';
import type { Template } from '../plan/template';
import { rowColumnsOf, type CrossKey } from './cross-tallies';

/** One column of figures: a value's cells for one key, or with no key its row totals. */
export interface CrossColumn {
  readonly value: AcrossPlan['values'][number];
  readonly key: CrossKey | undefined;
  /** The column's position in a crossed row. A total takes that of its value, so that texts can name it. */
  readonly index: number;
}

const NO_SHEET_FORMULA = { overRows: null, overGroups: null };

/** The keys in ascending order, null last. */
export function sortedKeys(
  keys: Iterable<CrossKey>,
  { columns, formats }: ReportPlan,
  { key }: AcrossPlan,
): CrossKey[] {
  const [{ dateLayout } = {}, kind = 'text'] = [formats[key], columns[key]?.kind];
  const sortable = (value: string): string => (dateLayout && dateOfNumber(value, dateLayout)) ?? value;
  const compare = comparatorFor(dateLayout ? 'date' : kind);
  return [...keys].sort(({ value: a }, { value: b }) =>
    a === null ? 1 : b === null ? -1 : compare(sortable(a), sortable(b)),
  );
}

/** A measure whose figure is handed to the crossed report, at its place among the figures of all the slices. */
function given(measure: Measure, { measures }: ReportPlan, slice = 0): Measure {
  const formula = NO_SHEET_FORMULA;
  return {
    ...measure,
    at: slice * measures.length + measure.at,
    calculation: { by: 'nothing' },
    summary: { ...measure.summary, formula },
  };
}

function keyText({ heading }: CrossKey, { formats, nullMark }: ReportPlan, across: AcrossPlan): string {
  const { format, dateLayout, dateForm, editCode, editWord, pattern } = formats[across.heading] ?? {};
  // The standard pattern would print a year as 2,026.
  const hasOwnFormat = (dateLayout ?? dateForm ?? editCode ?? editWord) !== undefined || pattern !== STANDARD_PATTERN;
  return printable(formatted(hasOwnFormat ? format : undefined, heading, nullMark).trim()) || '-';
}

/** A link from a cell passes that cell's key, and one from a total passes none. */
function linkFor(link: Link | undefined, key: CrossKey | undefined, across: AcrossPlan): Link | undefined {
  const fixed = (part: Template[number]): Template[number] => {
    if (typeof part === 'string' || (part.index !== across.key && part.index !== across.heading)) return part;
    const value = (part.index === across.key ? key?.value : key?.heading) ?? '';
    return value && (part.show?.(value) ?? value);
  };
  return link && { ...link, parameters: link.parameters.map(({ name, value }) => ({ name, value: value.map(fixed) })) };
}

const titleOf = ({ key }: CrossColumn, plan: ReportPlan, across: AcrossPlan): string =>
  key ? keyText(key, plan, across) : (across.total ?? '');

/**
 * The name of each column of figures. One that is taken gets its position, as in `Total#5`, since JSON and CSV tell columns
 * apart by name. The row totals choose first.
 */
function namesOf(crossColumns: readonly CrossColumn[], plan: ReportPlan, across: AcrossPlan): Map<CrossColumn, string> {
  const heads = rowColumnsOf(plan, across);
  const taken = new Set(
    [...heads.map(({ index }) => index), ...plan.levels.flatMap(({ keys }) => keys)].map(
      (index) => plan.columns[index]?.name,
    ),
  );
  const names = new Map<CrossColumn, string>();
  for (const column of [...crossColumns.filter(({ key }) => !key), ...crossColumns.filter(({ key }) => key)]) {
    let name = titleOf(column, plan, across) + (across.values.length > 1 ? ` ${column.value.shown.column.name}` : '');
    while (taken.has(name)) name += `#${heads.length + crossColumns.indexOf(column) + 1}`;
    taken.add(name);
    names.set(column, name);
  }
  return names;
}

function figureColumn(crossColumn: CrossColumn, name: string, plan: ReportPlan, across: AcrossPlan): ShownColumn {
  const {
    value: { shown, measure },
    key,
    index,
  } = crossColumn;
  const title = titleOf(crossColumn, plan, across);
  const headers = across.values.length === 1 ? [title] : [title, headingOf(shown)];
  const isFormula = measure.calculation.by === 'formula';
  // A sum may outgrow an integer's type, and a formula may have any number of places.
  const kind = measure.summary.type === 'amount' && shown.column.kind !== 'float' ? 'decimal' : shown.column.kind;
  const column = { ...shown.column, name, kind, heading: undefined, ...(isFormula && { isScaleGuessed: true }) };
  const measures = shown.measures.map((own) => {
    // A plain sum is the only figure that a spreadsheet can get from the cells.
    const addsUp =
      own.kind === 'S' && own.calculation.by === 'rows' && !plan.running.some((running) => running.index === own.index);
    return { ...given(own, plan, key?.slice), index, column, ...(addsUp && { summary: own.summary }) };
  });
  return {
    ...shown,
    format: measure.format,
    index,
    column,
    headers,
    align: kind === 'decimal' && shown.align === 'left' ? 'right' : shown.align,
    leastWidth: Math.max(shown.width ?? 0, ...headers.map(textWidth)),
    hideRepeats: false,
    nullMark: '',
    measures,
    highlights: shown.highlights.map((highlight) =>
      highlight.index === shown.index ? { ...highlight, index } : highlight,
    ),
    link: linkFor(shown.link, key, across),
  };
}

/** Each column of the cross-tab becomes a series. A pie, and a chart that would have too many, show the row totals. */
function crossedChart(
  chart: ChartPlan,
  crossColumns: readonly CrossColumn[],
  figures: readonly ShownColumn[],
  plan: ReportPlan,
): ChartPlan {
  const series = chart.series.flatMap((whole) => {
    const parts = crossColumns.flatMap(({ value, key }, at) =>
      key && value.measure === whole.measure
        ? [
            {
              name: headingOf(figures[at]),
              measure: { ...whole.measure, at: given(whole.measure, plan, key.slice).at },
            },
          ]
        : [],
    );
    return parts.length > 0 ? parts : [whole];
  });
  return chart.kind === 'pie' || series.length > MOST_SERIES ? chart : { ...chart, series };
}

/** The plan of the crossed report. Its rows are the original's first rows, with the cells after their last column. */
export function crossedPlan(plan: ReportPlan, across: AcrossPlan, crossColumns: readonly CrossColumn[]): ReportPlan {
  const heads = rowColumnsOf(plan, across).map((shown) => ({
    ...shown,
    measures: shown.measures.map((own) => given(own, plan)),
  }));
  const names = namesOf(crossColumns, plan, across);
  const figures = crossColumns.map((column) => figureColumn(column, names.get(column) ?? '', plan, across));
  const printing = [...heads, ...figures.filter((_, at) => crossColumns[at]?.key ?? across.total !== undefined)];
  const withoutBlanks = printing.map(({ headers }) =>
    headers.slice(
      Math.max(
        0,
        headers.findIndex((line) => line.trim()),
      ),
    ),
  );
  const height = Math.max(0, ...withoutBlanks.map(({ length }) => length));
  const shown = printing.map((column, at) => {
    const own = withoutBlanks[at] ?? [];
    return { ...column, headers: [...new Array<string>(height - own.length).fill(''), ...own] };
  });

  const [columns, formats] = [[...plan.columns], [...plan.formats]];
  for (const figure of figures) [columns[figure.index], formats[figure.index]] = [figure.column, figure];
  const originalAt = (measure: Measure): number => measure.at % plan.measures.length;
  const totalLines = plan.totalLines
    .map((line) => ({
      ...line,
      measures: shown.map(({ measures }) =>
        measures.find((own) => line.measures.some((other) => other?.at === originalAt(own))),
      ),
    }))
    .filter(({ measures }) => measures.some(Boolean));
  const unshown = plan.listed.filter(({ index }) => ![...heads, ...figures].some((column) => column.index === index));
  const nameHeading = headingOf(plan.printed[0]);
  return {
    ...plan,
    resultColumns: columns,
    columns,
    formats,
    running: [],
    across: undefined,
    shown,
    printed: plan.summaryOnly ? summaryColumns(nameHeading, { shown, totalLines }) : shown,
    measures: plan.measures.map((measure) => given(measure, plan)),
    listed: [
      ...shown.flatMap(({ measures }) => measures.filter(({ kind }) => kind)),
      ...unshown.map((measure) => given(measure, plan)),
    ],
    totalLines,
    charts: plan.charts.map((chart) => crossedChart(chart, crossColumns, figures, plan)),
  };
}
