import { isNumeric } from '../../values/column';
import { pointOf } from '../../values/decimal';
import { displayLines } from '../../values/display-text';
import { lengthOf, unitAt } from '../../values/quick-text';
import { isSimpleText, withoutPadding } from '../../values/text-width';
import type { GroupBand, TotalsBand } from '../bands/band';
import { declaredFigure, declaredText } from '../bands/cell-text';
import { footerBand, isWithinRest } from '../bands/footer-bands';
import { figureWrap } from '../fixed-pitch/column-widths';
import type { ReportEntry, RowEntry } from '../measures/grouper';
import type { ReportPlan, ShownColumn } from '../plan/plan';
import { tailOf } from './decimal-mark';
import { measure, type Weight } from './measure';
import { withRunsKept } from './text-lines';

/** A longer text of a total gets a line of its own. */
export const LONGEST_LEAD = 30;
/** Between a total's text and its label. */
export const LEAD_GAP = 1;

const [ZERO, NINE, MINUS, POINT] = [0x30, 0x39, 0x2d, 0x2e];

export const labelWidth = (label: string): number => measure(label, 'bold');
export const leadWidth = (text: string, label: string): number =>
  measure(text, 'bold') + (label ? LEAD_GAP + labelWidth(label) : 0);

/** The lines that a cell takes wherever it is shown: it breaks where its value does, and at the script's `width=`. */
export const linesOfCell = ({ width }: ShownColumn, text: string, wrapAt: number): string[] =>
  displayLines(text, wrapAt, width !== undefined || wrapAt < Infinity);

/** The room that one column's content needs, in ems. */
export class ColumnWidth {
  /** Up to the units' place in a column of numbers, and else the whole width. */
  head = 0;
  tail = 0;
  /** The same as `head`, of the totals alone. */
  figureHead = 0;
  /** Some cell takes more than one line. */
  isTall = false;
  readonly isNumber: boolean;
  private readonly weight: Weight;
  private readonly shapes = new Set<number>();
  private last?: string | null;

  constructor(
    readonly shown: ShownColumn,
    private readonly plan: ReportPlan,
  ) {
    this.isNumber = shown.align === 'right' && isNumeric(shown.column.kind) && !shown.dateLayout;
    this.weight = shown.highlights.some(({ style }) => style.bold) ? 'bold' : 'regular';
  }

  get width(): number {
    return this.head + this.tail;
  }

  holdValue(value: string | null): void {
    if (value === this.last) return;
    this.last = value;
    const { shown, plan } = this;
    const sample = this.isNumber && value !== null ? this.sampleOf(value) : value;
    if (sample !== undefined) this.hold(declaredText(shown, sample, plan.nullMark), this.weight, shown.wrapAt);
  }

  /** Returns the text's part of `head`. */
  hold(text: string, weight: Weight, wrapAt: number): number {
    if (lengthOf(text) > wrapAt || !isSimpleText(text)) {
      const lines = linesOfCell(this.shown, text, wrapAt);
      this.isTall ||= lines.length > 1;
      return lines.reduce((widest, line) => Math.max(widest, this.holdLine(withoutPadding(line), weight)), 0);
    }
    return this.holdLine(text, weight);
  }

  private holdLine(text: string, weight: Weight): number {
    const own = this.shown.align === 'left' ? text : text.trimStart();
    const tail = this.isNumber ? tailOf(own, this.plan.decimalMark, weight) : 0;
    const head = measure(own, weight) - tail;
    if (head > this.head) this.head = head;
    if (tail > this.tail) this.tail = tail;
    return head;
  }

  /**
   * Digits are all equally wide, so one number of each shape stands for the others, and they get undefined. The one
   * that stands in has no zero for a pattern to drop.
   */
  private sampleOf(value: string): string | undefined {
    const point = pointOf(value);
    const first = unitAt(value, 0) === MINUS ? 1 : 0;
    const leading = unitAt(value, first);
    const second = unitAt(value, first + 1);
    // Rounding may carry nines into a further digit, and a pattern may scale a fraction up.
    if (point < 0 || leading === ZERO || (leading === NINE && (second === NINE || second === POINT))) return value;
    let end = lengthOf(value);
    while (end > point && unitAt(value, end - 1) === ZERO) end--;
    const shape = (point * 1024 + end) * 2 + first;
    if (this.shapes.has(shape)) return undefined;
    this.shapes.add(shape);
    return value.slice(0, end).replace(/\d/g, '8') + value.slice(end);
  }
}

/** Gathers how wide a report's content is in the proportional face. The widths only ever grow. */
export class ContentWidths {
  readonly columns: readonly ColumnWidth[];
  /** The room that the totals' labels need left of the figures, without their texts and with them. */
  labels = 0;
  leads = 0;

  constructor(readonly plan: ReportPlan) {
    this.columns = plan.printed.map((shown) => new ColumnWidth(shown, plan));
  }

  see(entries: readonly ReportEntry[]): void {
    const { plan } = this;
    for (const entry of entries) {
      if (entry.kind === 'footer') {
        if (!isWithinRest(entry, plan)) this.seeFooter(footerBand(entry, plan, 'dropped'));
      } else if (!plan.summaryOnly && !entry.isRest) this.seeRow(entry);
    }
  }

  private seeRow({ row }: RowEntry): void {
    for (const column of this.columns) column.holdValue(row[column.shown.index] ?? null);
  }

  private seeFooter(band: TotalsBand | GroupBand): void {
    for (const { figures } of band.kind === 'group' ? [band] : band.lines) {
      this.columns.forEach((column, at) => {
        const figure = figures[at];
        if (figure)
          column.figureHead = Math.max(
            column.figureHead,
            column.hold(declaredFigure(figure), 'bold', figureWrap(column.shown, figure.measure)),
          );
        else if (band.kind === 'group') column.hold(withRunsKept(band.name), 'bold', column.shown.wrapAt);
      });
    }
    if (band.kind === 'group') return;
    this.labels = Math.max(this.labels, ...band.lines.map(({ label }) => labelWidth(label)));
    const lead = leadWidth(withRunsKept(band.text), band.lines[0]?.label ?? '');
    this.leads = Math.max(this.leads, this.labels, lead <= LONGEST_LEAD ? lead : 0);
  }
}
