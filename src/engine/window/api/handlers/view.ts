import * as z from 'zod';
import { FORMAT_NAMES, FORMATS } from '../../../../output/formats';
import { logosOf } from '../../../../report/document';
import type { ShownColumn } from '../../../../report/plan/plan';
import { headingOf } from '../../../../report/plan/summary-only';
import type { Row } from '../../../../values/column';
import { LOOKS } from '../../../../values/paper';
import { forAdministrators, forAll } from '../handler';
import { replan, type ReplanOptions } from '../../../core/run/replan';
import { Catalogues } from '../../catalogue/catalogues';
import type { Engine } from '../../engine';
import { Runs } from '../../live-runs/runs';
import { UserPreferences } from '../../library/user-preferences';
import type { Grid } from '../../view/grid';
import { clipCells, clipText, lineCells, textCell, textIn, valueCell } from '../../view/clip';
import { foldsSchema, keyedLevels } from '../../view/folds';
import { followLink } from '../../view/follow-link';
import { columnKeys, gridColumns, gridText, isSummed } from '../../view/grid-columns';
import { arrangementSchema, type Arrangement } from '../../view/grid-rules';
import { keepFolds, keptFoldsSchema, restoreFolds } from '../../view/kept-folds';
import { offerReport } from '../../view/offer-report';
import { Job } from '../../view/job';
import { applyOwnViews, ownViewOf, ownViewSchema, whyNoOwnView, type OwnView } from '../../view/own-view';
import { pageChangesSchema } from '../../view/pages';
import { lineAddressSchema } from '../../view/screen-line';
import { rangeShape } from '../../view/slice';
import { Adder, canSum, LineSum, sumRows } from '../../view/sum-cells';
import { scriptOfView } from '../../view/view-script';
import { Views, type ResultName } from '../../view/views';

const run = z.string();
const count = z.int().min(0);
const result = { run, result: count };
const folded = { ...result, folds: foldsSchema };
const gridded = { ...result, arrangement: arrangementSchema };
const paged = { run, page: pageChangesSchema };
const wanted = z.strictObject({ text: z.string().min(1).max(1000), serial: count });
/** Lines from `from` up to `to`, and the first and the last cell. */
const selected = { from: count, to: count, columns: z.tuple([count, count]) };
const selectedInGrid = { ...gridded, ...selected, hidden: z.array(count).optional() };

/** The Save menu starts with what most readers want. */
const FIRST_FORMATS = ['pdf', 'xlsx', 'xlsx-data', 'csv'] as const;

/** Lays the run out anew with a reader's choice. Their other choices stay. */
async function choose(
  engine: Engine,
  id: string,
  choice: Pick<ReplanOptions, 'summaryOnly' | 'look'>,
  own?: { readonly result: number; readonly view?: OwnView },
): Promise<void> {
  const old = await engine.service(Views).endedRun(id);
  const { script, summaryOnly, look } = old.input;
  const views = old.outcomes.flatMap(({ reports }) => reports.map(ownViewOf));
  if (own) views[own.result] = own.view;
  await engine
    .service(Runs)
    .get(id)
    .layOut(async (options) => {
      // A preview would show the rows that a view leaves out.
      const progress = views.some(Boolean) ? undefined : options.progress;
      const next = await replan(old, script, undefined, { ...options, progress, summaryOnly, look, ...choice });
      await applyOwnViews(next, views);
      // The database's warnings still hold.
      for (const warning of old.warnings) next.warn(warning, warning.message);
      return next;
    });
}

async function wholeGrid(engine: Engine, input: ResultName & { readonly arrangement: Arrangement }): Promise<Grid> {
  await engine.service(Runs).get(input.run).laidOut();
  const grid = engine.service(Views).grid(input, input.arrangement);
  await grid.whenWhole();
  return grid;
}

const selectedColumns = (
  grid: Grid,
  [first, last]: readonly [number, number],
  hidden: readonly number[] = [],
): ShownColumn[] => grid.columns.filter((_, cell) => cell >= first && cell <= last && !hidden.includes(cell));

export const viewHandlers = {
  /** What the controls need to know of a result. */
  'view.describe': forAll({ ...result, layout: count, state: z.string().optional() }, (name, engine) => {
    const { report } = engine.service(Views).report(name);
    const [{ plan }, whole] = [report, report.whole ?? report];
    const heading = (key: number): string => {
      const [shown, column] = [plan.shown.find(({ index }) => index === key), plan.columns[key]];
      return shown || !column ? headingOf(shown) : (plan.headings.get(column) ?? column.name);
    };
    const columns = gridColumns(whole.plan);
    const keys = columnKeys(columns);
    return {
      columns: columns.map((shown, cell) => ({
        key: keys[cell] ?? '',
        heading: headingOf(shown),
        // A formula's column, such as a margin in per cent, has no sum.
        canSum: canSum(shown) && !shown.measures.some(({ kind }) => kind === 'S'),
        isSummed: canSum(shown) && isSummed(shown, whole),
      })),
      allowsOwnView: !whyNoOwnView(whole),
      whyNoOwnView: whyNoOwnView(whole),
      isOwnView: report !== whole,
      levels: keyedLevels(plan).map((level) => ({
        level,
        name: plan.levels[level]?.keys.map(heading).join(', ') ?? '',
      })),
      canSummarize: plan.levels.length > 0,
      summaryOnly: plan.summaryOnly,
      nullMark: plan.nullMark,
      look: plan.look,
      accent: plan.accent,
      logo: plan.logo,
      decimalMark: plan.decimalMark,
      hasCharts: plan.charts.length > 0 && !plan.charts.some(({ isAlone }) => isAlone),
      greenBars: engine.service(Views).run(name.run).input.settings.greenBars,
    };
  }),

  'view.lines': forAll(
    {
      ...folded,
      ...rangeShape,
      target: z.strictObject({ place: lineAddressSchema, level: count.optional() }).optional(),
    },
    async (input, engine) => {
      const views = engine.service(Views);
      // A reader who is far down keeps their place, so a new layout is waited for unless it has come that far.
      if (Math.max(0, input.target?.place.row ?? 0) >= views.report(input).report.rowCount)
        await engine.service(Runs).get(input.run).laidOut();
      return views.report(input).slice(input.folds, input, input.target);
    },
  ),

  'view.keepFolds': forAll(folded, (input, engine) =>
    keepFolds(engine.service(Views).report(input).report, input.folds),
  ),

  'view.restoreFolds': forAll({ ...result, kept: keptFoldsSchema }, (input, engine) =>
    restoreFolds(engine.service(Views).report(input).report, input.kept),
  ),

  'view.outline': forAll({ ...folded, ...rangeShape }, (input, engine) =>
    engine.service(Views).report(input).outline(input.folds, input),
  ),

  'view.countMatches': forAll({ ...result, wanted }, (input, engine) =>
    engine.service(Views).search(input, input.wanted)?.progress(),
  ),

  'view.match': forAll(
    { ...folded, wanted, from: lineAddressSchema.extend({ cell: z.int().optional() }), backwards: z.boolean() },
    (input, engine) =>
      engine.service(Views).search(input, input.wanted)?.match(input.from, input.backwards, input.folds),
  ),

  'view.copyLines': forAll({ ...folded, ...selected, as: z.enum(['text', 'cells']) }, async (input, engine) => {
    const views = engine.service(Views);
    await engine.service(Runs).get(input.run).laidOut();
    const view = views.report(input);
    await view.index.reach(Infinity);
    const batches = view.lines(input.folds).batches(input.from, input.to);
    if (input.as === 'text') return clipText(batches, textIn(view.report, input.columns));
    const { locale } = views.run(input.run).input.settings;
    return clipCells(batches, (line) => lineCells(line, view.report.plan, input.columns), locale);
  }),

  'view.grid': forAll({ ...gridded, ...rangeShape }, (input, engine) =>
    engine.service(Views).grid(input, input.arrangement).slice(input),
  ),

  /** A copy of several rows that takes in all of them has the headings too. */
  'view.copyGrid': forAll(selectedInGrid, async (input, engine) => {
    const views = engine.service(Views);
    const { from, to, columns } = input;
    const grid = await wholeGrid(engine, input);
    const shown = selectedColumns(grid, columns, input.hidden);
    function* batches(): Generator<(Row | undefined)[]> {
      if (from === 0 && to >= grid.count && grid.count > 1) yield [undefined];
      yield* grid.batches(from, to);
    }
    return clipCells(
      batches(),
      (row) => shown.map((column) => (row ? valueCell(column, row[column.index]) : textCell(headingOf(column)))),
      views.run(input.run).input.settings.locale,
    );
  }),

  'view.sumLines': forAll({ ...folded, ...selected, version: z.string() }, async (input, engine) => {
    const views = engine.service(Views);
    await engine.service(Runs).get(input.run).laidOut();
    const view = views.report(input);
    await view.index.reach(Infinity);
    const sum = new LineSum(view.report.plan, input.columns);
    const isDone = await views.sum(sum.take(view.lines(input.folds).batches(input.from, input.to)));
    return isDone ? sum.told(views.run(input.run).input.settings.locale) : undefined;
  }),

  'view.sumGrid': forAll({ ...selectedInGrid, version: z.string() }, async (input, engine) => {
    const [views, grid, adder] = [engine.service(Views), await wholeGrid(engine, input), new Adder()];
    const adders = selectedColumns(grid, input.columns, input.hidden).map((shown) => [shown, adder] as const);
    const isDone = await views.sum(sumRows(grid.batches(input.from, input.to), adders));
    return isDone ? adder.told(views.run(input.run).input.settings.locale) : undefined;
  }),

  /** The sums of the rows that the grid shows, by cell. A result that lacks rows has none. */
  'view.gridTotals': forAll({ ...gridded, cells: z.array(count), version: z.string() }, async (input, engine) => {
    const grid = await wholeGrid(engine, input);
    const { state, plan } = grid.report;
    const summed = state.kind === 'complete' ? grid.columns.filter((_, cell) => input.cells.includes(cell)) : [];
    const adders = new Map(summed.map((shown) => [shown, new Adder()]));
    if (adders.size > 0) await new Job(sumRows(grid.batches(0, Infinity), [...adders])).until();
    return grid.columns.map((shown) => {
      const sum = adders.get(shown)?.sum;
      return sum === undefined ? '' : gridText(shown, sum, plan);
    });
  }),

  /** Makes the result a report of the reader's view or, without one, the script's report again. */
  'view.setOwnView': forAll({ ...result, view: ownViewSchema.optional() }, (input, engine) =>
    choose(engine, input.run, {}, input),
  ),

  /** `text` is the script that ran. Nothing is saved: the window opens the answer as a new script. */
  'view.asScript': forAdministrators({ ...result, text: z.string() }, async (input, engine) => {
    const views = engine.service(Views);
    const naming = await engine.service(Catalogues).of(engine.service(Runs).get(input.run).state.connection).naming();
    return scriptOfView(await views.endedRun(input.run), views.report(input).report, input.text, naming);
  }),

  'view.zoom': forAll({}, (_, engine) => engine.service(UserPreferences).zoom),

  'view.setZoom': forAll({ zoom: z.number().positive() }, ({ zoom }, engine) =>
    engine.service(UserPreferences).setZoom(zoom),
  ),

  'view.release': forAll({ run }, ({ run }, engine) => engine.service(Views).release(run)),

  'view.pages': forAll({ ...paged, ...rangeShape }, async (input, engine) =>
    (await engine.service(Views).pages(input.run, input.page)).slice(input),
  ),

  'view.pagesToPrint': forAll(
    { ...paged, from: count, size: rangeShape.size },
    async ({ run, page, from, size }, engine) =>
      (await engine.service(Views).pages(run, page)).between(from, from + size),
  ),

  /** The pictures that the marks of the pages name by number. */
  'view.logos': forAll({ run, layout: count }, async ({ run }, engine) =>
    logosOf((await engine.service(Views).endedRun(run)).document()),
  ),

  'view.formats': forAll({}, () =>
    [...new Set([...FIRST_FORMATS, ...FORMAT_NAMES])].map((name) => ({
      name,
      label: FORMATS[name].label,
      extension: FORMATS[name].extension,
    })),
  ),

  'view.offer': forAll({ ...paged, format: z.enum(FORMAT_NAMES) }, async ({ run, format, page }, engine) =>
    offerReport(engine, await engine.service(Views).endedRun(run), format, page),
  ),

  'view.setSummaryOnly': forAll({ run, summaryOnly: z.boolean() }, ({ run, summaryOnly }, engine) =>
    choose(engine, run, { summaryOnly }),
  ),

  'view.setLook': forAll({ run, look: z.enum(LOOKS) }, ({ run, look }, engine) => choose(engine, run, { look })),

  'view.followLink': forAll({ run, script: z.string() }, ({ run, script }, engine) =>
    followLink(engine, engine.service(Runs).get(run), script),
  ),
};
