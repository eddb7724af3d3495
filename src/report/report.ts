import type { Message } from '../i18n/message';
import type { Row, Rows } from '../values/column';
import type { ChartData } from './chart/chart-data';
import { ChartGatherer } from './chart/chart-gatherer';
import { DateWatch } from './checks/date-watch';
import { OrderWatch } from './checks/order-watch';
import { TextWatch } from './checks/text-watch';
import type { Doubt, Watch } from './checks/watch';
import { narrowestColumns, widenColumns, type SizedColumn } from './fixed-pitch/column-widths';
import { Grouper, type Checkpoint, type FooterEntry, type KnownFigures, type ReportEntry } from './measures/grouper';
import { completeWhole, lookAhead } from './measures/look-ahead';
import { isLate, WHOLE_REPORT, type Figures } from './plan/measure';
import type { ReportPlan } from './plan/plan';
import { CrossTallies } from './reshape/cross-tallies';
import type { RowSource } from './shape/row-source';
import { RunningRows } from './shape/running-rows';

/** How a report was made from another, whose rows it ranks or crosses. */
export interface Derivation {
  readonly from: Report;
  /** The figures of each group and of the whole report, where they come from other rows than the report's own. */
  readonly figures?: KnownFigures;
}

export type ReportState =
  | { readonly kind: 'arriving' | 'complete' }
  /** Some rows are missing, so the report shows no footers. */
  | { readonly kind: 'cut-short'; readonly reason: Message };

/**
 * One result as a report. A first pass gathers widths as the rows arrive. It notes where the groups stand at each block's
 * start, and the figures of those that cross it, so that any block can be had again, in any order, with no row in memory.
 */
export class Report {
  state: ReportState = { kind: 'arriving' };
  firstRow?: Row;
  /** One for each of `ReportPlan.printed`. */
  readonly columns: readonly SizedColumn[];
  /** Empty until the report is complete. `chartSvg` and `chartScene` draw a chart. */
  charts: readonly ChartData[] = [];
  /** The rows as they print, running columns included. */
  readonly source: RowSource;
  /** The figures of all the rows, for titles and page heads. There are none until the report is complete. */
  figures?: Figures;
  /** Set where this report is a reader's view of another, with some of its rows. A new layout starts from that one. */
  whole?: Report;
  /** The cells of the cross-tab that `reshaped` makes of this report. */
  readonly crossTallies?: CrossTallies;
  private readonly running?: RunningRows;
  /** The figures of the groups that lie in more than one block, by level and first row. */
  private readonly crossing = new Map<string, Figures>();
  private readonly chartGatherers: readonly ChartGatherer[];
  private readonly checkpoints: Checkpoint[] = [];
  private readonly grouper: Grouper;
  private readonly watches: readonly Watch[];

  constructor(
    readonly plan: ReportPlan,
    /** The rows as the database gave them. */
    readonly result: RowSource,
    private readonly derivation?: Derivation,
  ) {
    this.running = plan.running.length > 0 ? new RunningRows(plan, result) : undefined;
    this.source = this.running ?? result;
    this.columns = narrowestColumns(plan);
    this.grouper = new Grouper(plan, undefined, derivation?.figures);
    this.watches = derivation ? [] : [new OrderWatch(plan), new DateWatch(plan), new TextWatch(plan)];
    this.chartGatherers = plan.charts.map((chart) => new ChartGatherer(chart, plan));
    // Under `--;@top`, it is the ranked report that is crossed.
    if (plan.across && (!plan.top || derivation)) this.crossTallies = new CrossTallies(plan, plan.across);
  }

  get rowCount(): number {
    return this.grouper.state.rowCount;
  }

  get blockCount(): number {
    return this.checkpoints.length;
  }

  /** What the rows so far show to be wrong with the figures. */
  get doubts(): Doubt[] {
    return this.original.watches.flatMap((watch) => watch.doubts());
  }

  /** The report of the rows as the database gave them, before any ranking or crossing. */
  get original(): Report {
    return this.derivation?.from.original ?? this;
  }

  /** Takes the result's next block, and gives its entries as they stand before the report is complete. */
  add(given: Rows): ReportEntry[] {
    const rows = this.running?.add(given) ?? given;
    // A clone, because a value that is cut from a block's text would keep all of that text alive.
    this.checkpoints.push(structuredClone(this.grouper.state));
    this.firstRow ??= rows[0];
    const entries = this.grouper.take(rows);
    for (const watch of this.watches) watch.see(entries);
    this.gather(entries);
    return entries;
  }

  complete(): void {
    this.gather(this.grouper.finish());
    this.crossTallies?.complete();
    this.figures = this.derivation?.figures?.(WHOLE_REPORT, 0) ?? this.grouper.wholeFigures();
    completeWhole(this.plan, this.figures);
    this.state = { kind: 'complete' };
    if (this.showsLateFigures) {
      for (const entries of this.entriesFrom())
        for (const entry of entries) if (entry.kind === 'footer') this.gatherFooter(entry);
    }
    this.charts = this.chartGatherers.flatMap((gatherer) => gatherer.data() ?? []);
  }

  /** Marks that rows are missing. The report then shows no footers, so that no partial total is ever seen. */
  cutShort(reason: Message): void {
    this.state = { kind: 'cut-short', reason };
  }

  /** The block's rows, each after the footers of the groups that end before it; the last block has the closing ones. */
  entriesOf(block: number): ReportEntry[] {
    const grouper = new Grouper(this.plan, structuredClone(this.checkpoints[block]), this.known);
    const entries = grouper.take(this.source.read(block));
    if (this.state.kind === 'cut-short') return entries.filter((entry) => entry.kind === 'row');
    if (this.state.kind === 'arriving') return entries;
    if (block === this.blockCount - 1) entries.push(...grouper.finish());
    if (this.plan.looksAhead) {
      const open = grouper.state.starts.map((start, level) => this.known(level, start) ?? []);
      lookAhead(this.plan, entries, [this.figures ?? [], ...open]);
    }
    return entries;
  }

  /** The block's rows, unless they only count towards the group of all the others. */
  printedRows(block: number): Rows {
    const rows = this.source.read(block);
    return rows.isRest ? [] : rows;
  }

  /** Takes every block of the result, and completes the report. */
  filled(): this {
    while (this.blockCount < this.result.blockCount) this.add(this.result.read(this.blockCount));
    this.complete();
    return this;
  }

  /** The number of each block's first row. */
  get blockStarts(): number[] {
    return this.checkpoints.map(({ rowCount }) => rowCount);
  }

  /** The entries from a row on, a block at a time. */
  *entriesFrom(rowNumber = 0): Generator<ReportEntry[]> {
    const first = this.checkpoints.findLastIndex(({ rowCount }) => rowCount <= rowNumber);
    for (let block = Math.max(first, 0); block < this.blockCount; block++) {
      const entries = this.entriesOf(block);
      yield block > first
        ? entries
        : entries.slice(entries.findIndex((entry) => entry.kind === 'row' && entry.number >= rowNumber));
    }
  }

  private readonly known: KnownFigures = (level, firstRowNumber) =>
    this.derivation?.figures?.(level, firstRowNumber) ?? this.crossing.get(`${level}:${firstRowNumber}`);

  /** True if a column or a chart has a figure that is not known until the last row, so that the footers are read again. */
  private get showsLateFigures(): boolean {
    const { printed, charts } = this.plan;
    const charted = charts.flatMap(({ series }) => series.map(({ measure }) => measure));
    return [...printed.flatMap(({ measures }) => measures), ...charted].some(isLate);
  }

  private gather(entries: readonly ReportEntry[]): void {
    const [blockStart, waits] = [this.checkpoints.at(-1)?.rowCount ?? 0, this.showsLateFigures];
    this.crossTallies?.see(entries);
    for (const entry of entries) {
      if (entry.kind === 'row') {
        if (!entry.isRest) widenColumns(this.columns, entry, this.plan);
        continue;
      }
      const { level, firstRowNumber, figures } = entry;
      if (firstRowNumber < blockStart) this.crossing.set(`${level}:${firstRowNumber}`, structuredClone(figures));
      if (waits) widenColumns(this.columns, entry, this.plan);
      else this.gatherFooter(entry);
    }
  }

  private gatherFooter(footer: FooterEntry): void {
    widenColumns(this.columns, footer, this.plan);
    for (const gatherer of this.chartGatherers) gatherer.see(footer);
  }
}
