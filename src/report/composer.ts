import { displayLines } from '../values/display-text';
import { isSimpleText } from '../values/text-width';
import { summaryText, valueText } from './cell-text';
import { sameValue, type FooterEntry, type ReportEntry, type RowEntry } from './grouper';
import { BLANK, type CellLine, type Line, type TextLine } from './line';
import type { ReportPlan } from './plan';
import { fillTemplate } from './template';

/** Paper has less room than a screen or a file. */
export interface Room {
  readonly text: number;
  readonly cell: number;
}

const blanks = (count: number): Line[] => new Array<Line>(count).fill(BLANK);

/** Turns entries into lines. It knows nothing of widths, so its lines hold while the columns still grow. */
export class Composer {
  private readonly wrapAt: readonly number[];

  constructor(
    private readonly plan: ReportPlan,
    private readonly room: Room = { text: Infinity, cell: Infinity },
  ) {
    this.wrapAt = plan.shown.map(({ wrapAt }) => Math.min(wrapAt, room.cell));
  }

  headers(): CellLine[] {
    const { shown } = this.plan;
    return (shown[0]?.headers ?? []).flatMap((_, at) =>
      this.cellLines(
        'header',
        shown.map(({ headers }) => headers[at] ?? ''),
        shown.map(() => this.room.cell),
      ),
    );
  }

  text(role: TextLine['role'], text: string): TextLine[] {
    return textLines(role, text, this.room.text);
  }

  /** `showRepeats` is for the first row of a page. */
  entry(entry: ReportEntry, showRepeats = false): Line[] {
    return entry.kind === 'row' ? this.row(entry, showRepeats) : this.footer(entry);
  }

  private row({ row, previous, opens }: RowEntry, showRepeats: boolean): Line[] {
    const { shown, nullMark, levels, linesBefore, linesAfter } = this.plan;
    const cells = shown.map((column) => {
      const value = row[column.index] ?? null;
      const mayHide = column.hideRepeats && previous && !showRepeats && column.level < opens;
      return mayHide && sameValue(column.column, value, previous[column.index])
        ? ''
        : valueText(column, value, nullMark);
    });
    const lines = this.cellLines('row', cells, this.wrapAt);
    const spaced =
      levels.length === 0 && linesBefore + linesAfter > 0 && shown.some(({ index }) => row[index] === null);
    return spaced ? [...blanks(linesBefore), ...lines, ...blanks(linesAfter)] : lines;
  }

  private footer(footer: FooterEntry): Line[] {
    const { plan } = this;
    const text = fillTemplate(plan.levels[footer.level]?.footer ?? [], footer.lastRow, plan.nullMark);
    const summaries = plan.summaryLines.flatMap(({ kind, label }) => {
      const cells = plan.shown.map((column) => summaryText(column, kind, footer, plan));
      return this.cellLines('summary', cells, this.wrapAt).map((line, at) => (at === 0 ? { ...line, label } : line));
    });
    const opensBreak = footer.level === plan.levels.length - 1;
    return [
      ...blanks(opensBreak ? plan.linesBefore : 0),
      ...this.text('footer', text),
      ...summaries,
      ...blanks(plan.linesAfter),
    ];
  }

  private cellLines(role: CellLine['role'], cells: readonly string[], wrapAt: readonly number[]): CellLine[] {
    if (cells.every((cell, at) => cell.length <= (wrapAt[at] ?? 0) && isSimpleText(cell))) return [{ role, cells }];
    const wrapped = cells.map((cell, at) => displayLines(cell, wrapAt[at]));
    const height = Math.max(...wrapped.map((lines) => lines.length));
    return Array.from({ length: height }, (_, line) => ({ role, cells: wrapped.map((lines) => lines[line] ?? '') }));
  }
}

export function textLines(role: TextLine['role'], text: string, width = Infinity): TextLine[] {
  return displayLines(text, width, true).map((line) => ({ role, text: line }));
}
