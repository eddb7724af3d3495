import * as z from 'zod';
import { msg, type Message } from '../../../i18n/message';
import { say } from '../../../i18n/say';
import { UserError } from '../../../i18n/user-error';
import type { ReportPlan, ShownColumn } from '../../../report/plan/plan';
import { Report } from '../../../report/report';
import { namesColumn } from '../../../script/analysis/check-script';
import { namesGrandTotal } from '../../../script/directives/classic/level';
import type { Directives } from '../../../script/directives/directives';
import type { Statement } from '../../../script/statement';
import type { Entry } from '../../../script/syntax/directive-line';
import { printable } from '../../../values/display-text';
import { blocksOf } from '../../../values/row-block';
import { reportFor } from '../../core/run/report-for';
import { Run } from '../../core/run/run';
import { SpooledRows } from '../../core/run/spool';
import { Grid } from './grid';
import { gridColumns } from './grid-columns';
import { arrangementSchema, cellSchema } from './grid-rules';
import { Job } from './job';

/** What a reader has made of a result in the grid. The order starts with the column that it is grouped by. */
export const ownViewSchema = arrangementSchema.extend({
  group: cellSchema.optional(),
  totals: z.array(cellSchema),
  hidden: z.array(cellSchema),
});

export type OwnView = z.infer<typeof ownViewSchema>;

const views = new WeakMap<Report, OwnView>();

export const ownViewOf = (report: Report): OwnView | undefined => views.get(report);

/** Says why the report would be wrong or misleading with other rows, if it would. */
export function whyNoOwnView({ original: { plan }, state }: Report): Message | undefined {
  if (plan.across) return msg('a cross-tab cannot be filtered or regrouped, because its cells are totals already');
  if (plan.top) return msg('a top list cannot be filtered or regrouped, because its ranking takes all the rows');
  if (plan.running.length > 0) return msg('a running balance would be wrong with other rows or in another order');
  if (plan.documentLevel !== undefined)
    return msg('a document, such as an invoice, would be wrong without all of its lines');
  return state.kind === 'complete' ? undefined : msg('rows are missing, so a view’s totals would be wrong');
}

/** The script's directives with the reader's changes. A new order ends the script's groups, and all that hangs on them. */
function directivesOf(view: OwnView, statement: Statement, plan: ReportPlan): Directives {
  const { directives: old, start, end, line } = statement;
  const columns = gridColumns(plan);
  const entry = (text: string): Entry => ({ start, end, line, text, untrimmed: text });
  const nameOf = ({ column: { name } }: ShownColumn): Entry => {
    const quoted = `"${name}"`;
    if (plan.columns.filter((other) => namesColumn(quoted, other.name)).length === 1) return entry(quoted);
    throw new UserError('input', msg('several columns are named {name}; the script must tell them apart', { name }));
  };
  const named = (cells: readonly number[]): Entry[] => cells.flatMap((cell) => columns[cell] ?? []).map(nameOf);
  const total = say(msg('Total'), plan.language);
  const [isReordered, [group]] = [view.sort.length > 0, named(view.group === undefined ? [] : [view.group])];
  const summaries = [...old.summaries, ...named(view.totals).map((column) => ({ column, kinds: ['S' as const] }))];
  const levels = old.levels.filter((level) => !isReordered || level.columns.length === 0);
  const needsGrandTotal = view.totals.length > 0 || (isReordered && plan.listed.length > 0);
  if (needsGrandTotal && levels[0]?.columns.length !== 0)
    levels.unshift({ start, end, line, columns: [], footer: entry(total), newPage: false });
  const hidden = named(view.hidden);
  if (!isReordered) return { ...old, summaries, levels, omitted: [...old.omitted, ...hidden] };
  const value = `&{${group?.text}}`;
  if (group) levels.push({ start, end, line, columns: [group], footer: entry(`${total} ${value}`), newPage: false });
  const isInGrid = ({ text }: Entry): boolean => columns.some(({ column }) => namesColumn(text, column.name));
  return {
    ...old,
    summaries,
    levels,
    omitted: [...old.omitted.filter((name) => !isInGrid(name)), ...hidden],
    groupHeads: group ? [{ column: group, text: entry(value) }] : [],
    groupFeet: old.groupFeet.filter(({ level }) => namesGrandTotal(level)),
    totalLines: old.totalLines.filter(({ level }) => namesGrandTotal(level)),
    charts: [],
    summaryOnly: undefined,
    spacing: old.spacing && { ...old.spacing, hideRepeats: [] },
  };
}

async function reportOf(view: OwnView, whole: Report, statement: Statement, run: Run): Promise<Report> {
  const why = whyNoOwnView(whole);
  if (why) throw new UserError('input', msg('this report cannot be made from other rows: {why}', { why }));
  const directives = directivesOf(view, statement, whole.plan);
  const [grid, rows] = [new Grid(whole, view, run.input.settings.locale), new SpooledRows(run.spool)];
  try {
    const [faulty] = grid.faults;
    if (faulty) throw new UserError('input', faulty.fault);
    await grid.whenWhole();
    // The plan's warnings would point at lines that the script does not have, so they go to a run of their own.
    const { plan } = reportFor(new Run(run.input, {}, run), { ...statement, directives }, whole.plan.columns, rows);
    const filter = grid.filter.map((part) => say(part, plan.language)).join(' · ');
    const stated = msg('Filter: {filter} ({count} of {rowCount|row|rows})', {
      filter,
      count: grid.count.toLocaleString(run.input.settings.locale),
      rowCount: whole.rowCount,
    });
    const titles = filter ? [...plan.titles, [printable(say(stated, plan.language))]] : plan.titles;
    const report = new Report({ ...plan, titles }, rows);
    function* fill(): Generator<void> {
      for (const batch of grid.batches(0, Infinity)) {
        for (const block of blocksOf(batch)) {
          rows.append(block);
          report.add(rows.read(rows.blockCount - 1));
        }
        yield;
      }
    }
    await new Job(fill()).until();
    report.complete();
    report.whole = whole;
    views.set(report, view);
    return report;
  } finally {
    grid.close();
  }
}

/** Puts the readers' views in the place of a newly laid out run's reports. `wanted` has one entry for each result. */
export async function applyOwnViews(run: Run, wanted: readonly (OwnView | undefined)[]): Promise<void> {
  let result = 0;
  for (const { statement, reports } of run.outcomes) {
    for (const [at, report] of reports.entries()) {
      const view = wanted[result++];
      if (view) reports[at] = await reportOf(view, report, statement, run);
    }
  }
}
