import { msg, type Message } from '../../i18n/message';
import type { Row, Value } from '../../values/column';
import { differIn, equalityKey } from '../../values/compare';
import type { ReportEntry, RowEntry } from '../measures/grouper';
import { fillLate } from '../measures/look-ahead';
import { Tallier, type Tally } from '../measures/tallier';
import { WHOLE_REPORT, type Figures, type Scope } from '../plan/measure';
import type { AcrossPlan, ReportPlan, ShownColumn } from '../plan/plan';

/** A cross-tab is held in memory, so these bound it. docs/limits.md states them. */
export const CROSS_LIMITS = { columns: 500, filledCells: 1_000_000, cells: 10_000_000 } as const;

/** The figures of some rows: at 0 over them all, and then for each value that goes across. A value without rows has none. */
export type Slices = (Figures | undefined)[];

/** The whole report, a group, or the rows that become one row of the cross-tab. */
export interface CrossNode {
  readonly firstRow: Row;
  readonly isRest: boolean;
  readonly inner: CrossNode[];
  readonly slices: Slices;
}

/** A value that goes across. */
export interface CrossKey {
  readonly value: Value;
  /** The value of the heading's column in the first row that has the key. */
  readonly heading: Value;
  /** Its position in every node's `slices`. */
  readonly slice: number;
}

interface OpenNode extends CrossNode {
  tallies: ({ readonly tally: Tally; rowCount: number } | undefined)[];
}

/** The shown columns that head the rows. */
export const rowColumnsOf = ({ shown }: ReportPlan, { key, heading, values }: AcrossPlan): ShownColumn[] =>
  shown.filter(
    ({ index }) => index !== key && index !== heading && !values.some((value) => value.shown.index === index),
  );

/** Sums up a report's rows as they arrive, for each cell and each total of its cross-tab, always from the rows themselves. */
export class CrossTallies {
  readonly keys = new Map<Value, CrossKey>();
  readonly whole: OpenNode;
  /** Set once the cross-tab has grown too large. Nothing is gathered after that. */
  refusal?: Message;
  private readonly tallier: Tallier;
  /** The whole report, and then each open group. */
  private readonly open: OpenNode[];
  /** The rows of the innermost open group, by the values that they agree in. */
  private readonly rows = new Map<string, OpenNode>();
  private readonly counts = { rows: 0, filledCells: 0 };
  /** The positions of the shown columns that tell rows apart. */
  private readonly rowColumns: readonly number[];
  /** The row that took the latest entry. */
  private latest?: OpenNode;

  constructor(
    private readonly plan: ReportPlan,
    readonly across: AcrossPlan,
  ) {
    this.rowColumns = rowColumnsOf(plan, across).map(({ index }) => index);
    this.tallier = new Tallier(plan);
    this.whole = { firstRow: [], isRest: false, inner: [], slices: [], tallies: [] };
    this.open = [this.whole];
    this.count(this.whole, 0);
  }

  see(entries: readonly ReportEntry[]): void {
    for (const entry of entries) {
      if (this.refusal) return;
      if (entry.kind === 'row') this.add(entry);
      else this.close(entry.level);
    }
  }

  /** Works out the last figures, once every entry has been seen. */
  complete(): void {
    if (this.refusal) return;
    this.close(WHOLE_REPORT);
    for (let slice = 0; slice <= this.keys.size; slice++) this.completeLate(this.whole, slice, []);
  }

  private newNode({ row, isRest = false }: RowEntry): OpenNode {
    // A clone, because a value that is cut from a block's text would keep all of that text alive.
    const node = { firstRow: structuredClone(row), isRest, inner: [], slices: [], tallies: [] };
    this.open.at(-1)?.inner.push(node);
    return node;
  }

  private keyOf(index: number, row: Row): Value {
    const value = row[index] ?? null;
    return value && equalityKey(this.plan.columns[index], value);
  }

  private sliceOf(row: Row): number {
    const { key, heading, values } = this.across;
    const known = this.keys.get(this.keyOf(key, row));
    if (known) return known.slice;
    const [slice, own, most] = [this.keys.size + 1, structuredClone(row), CROSS_LIMITS.columns];
    const name = this.plan.columns[key]?.name ?? '';
    if (slice * values.length > most)
      this.refusal = msg('{name} has so many values that the cross-tab would have more than {most|column|columns}', {
        name,
        most,
      });
    this.keys.set(this.keyOf(key, own), { value: own[key] ?? null, heading: own[heading] ?? null, slice });
    return slice;
  }

  private count(node: OpenNode, slice: number, row?: Row): void {
    const own = (node.tallies[slice] ??= { tally: this.tallier.start(), rowCount: 0 });
    if (!row) return;
    this.tallier.add(own.tally, row);
    own.rowCount++;
  }

  /** The row of the cross-tab that an entry belongs to. That is mostly the same as for the entry before. */
  private rowFor(entry: RowEntry): OpenNode {
    const { row, previous, isRest } = entry;
    if (this.latest && previous && !differIn(this.rowColumns, this.plan.columns, previous, row)) return this.latest;
    const id = isRest ? '' : JSON.stringify(this.rowColumns.map((index) => this.keyOf(index, row)));
    let node = this.rows.get(id);
    if (!node) {
      this.rows.set(id, (node = this.newNode(entry)));
      this.counts.rows++;
    }
    return (this.latest = node);
  }

  private add(entry: RowEntry): void {
    const { open, counts } = this;
    const { row } = entry;
    while (open.length <= this.plan.levels.length) open.push(this.newNode(entry));
    const slice = this.sliceOf(row);
    const node = this.rowFor(entry);
    if (!node.tallies[slice]) counts.filledCells++;
    if (counts.filledCells > CROSS_LIMITS.filledCells || counts.rows * this.keys.size > CROSS_LIMITS.cells)
      this.refusal ??= msg(
        'the cross-tab has too many cells; omit the columns that tell its rows apart, or select fewer rows',
      );
    // The innermost group takes its rows itself, since it must have them in their own order.
    const group = open[open.length - 1] ?? node;
    this.count(node, 0, row);
    this.count(node, slice, row);
    this.count(group, 0, row);
    this.count(group, slice, row);
  }

  private finish(node: OpenNode, level: number): void {
    node.tallies.forEach(
      (own, slice) => (node.slices[slice] = own && this.tallier.figures(own.tally, own.rowCount, level)),
    );
    node.tallies = [];
  }

  private close(level: number): void {
    for (const row of this.rows.values()) this.finish(row, this.plan.levels.length);
    this.rows.clear();
    this.latest = undefined;
    const [node, outer] = [this.open.pop(), this.open.at(-1)];
    node?.tallies.forEach((own, slice) => {
      if (!own || !outer) return;
      const into = (outer.tallies[slice] ??= { tally: this.tallier.start(), rowCount: 0 });
      this.tallier.merge(into.tally, own.tally, level);
      into.rowCount += own.rowCount;
    });
    if (node) this.finish(node, level);
  }

  /** Shares, OUTER and GRAND stay within their own column of the cross-tab. */
  private completeLate(node: CrossNode, slice: number, around: Scope): void {
    const figures = node.slices[slice];
    if (!figures || !this.plan.looksAhead) return;
    const scope = [...around, figures];
    fillLate(this.plan, scope, around.length - 1);
    for (const inner of node.inner) this.completeLate(inner, slice, scope);
  }
}
