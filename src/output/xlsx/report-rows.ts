import { IS_LIKE_COLUMN, type FigureType, type Summary } from '../../measures/summary';
import type { BodyBand, Figure, GroupBand, RowBand, TotalsBand } from '../../report/bands/band';
import { isHiddenRepeat } from '../../report/bands/cell-text';
import { cellStyle } from '../../report/plan/highlight';
import { isTotalled, type ReportPlan, type ShownColumn } from '../../report/plan/plan';
import type { Report } from '../../report/report';
import { isNumeric } from '../../values/column';
import { decimalText, parseDecimal } from '../../values/decimal';
import { sheetNumber } from '../../values/sheet-number';
import { textWidth } from '../../values/text-width';
import { labelCells } from '../table-layout';
import { Cells, EMPTY_ROW, indentOf, sheetColumn, textRows, type SheetColumn } from './cells';
import { logoRow } from './drawing';
import { blockRows, headerRows } from './head-rows';
import { formulaAmong } from './live-formula';
import { DEEPEST_OUTLINE } from './sheet';
import type { SheetRow, Workbook } from './workbook';
import type { Style } from './styles';
import { Subtotals } from './subtotals';
import { columnLetters } from './xml';

/** A repeat keeps its value, for formulas and look-ups, under a format that shows nothing. */
const UNSEEN: Style = { format: ';;;' };
const BOLD: Style = { bold: true };
const RULED: Style = { bold: true, rule: 'top' };
const GENERAL: Style = { format: undefined };
const LABEL: Style = { align: 'right' };
/** The format and the stored number of a figure that is not in its column's unit. */
const OWN_FORMS: Record<FigureType, { style: Style; toNumber: (value: string) => string } | undefined> = {
  value: undefined,
  amount: undefined,
  count: { style: { format: '0', align: 'right' }, toNumber: (count) => count },
  percentage: { style: { format: '0.0%', align: 'right' }, toNumber: hundredths },
};

type Placed = SheetColumn & { readonly shown: ShownColumn; readonly at: number };

/** Turns a report's bands into the rows of a sheet. */
export class ReportRows {
  readonly columns: readonly Placed[];
  readonly widths: readonly number[];
  readonly headers: readonly SheetRow[];
  /** The outline level of the rows, or of the innermost groups where there are no rows. */
  readonly depth: number;
  private readonly logo: SheetRow | undefined;
  private readonly plan: ReportPlan;
  private readonly subtotals: Subtotals;
  private readonly first: Cells;
  private readonly labels: Cells;
  private readonly labelSpan: number;

  constructor(
    private readonly book: Workbook,
    { plan, columns }: Report,
  ) {
    const { added, span } = labelCells(plan);
    [this.plan, this.labelSpan, this.headers] = [plan, span, headerRows(book, plan.printed, added)];
    this.logo = plan.logo && logoRow(book, plan.logo);
    this.columns = columns.map(({ shown, width }, at) => ({
      shown,
      at,
      ...sheetColumn(book, columnLetters(added + at), shown, { width, indent: indentOf(plan.printed, at) }),
    }));
    const widths = [...new Array<number>(added).fill(0), ...this.columns.map(({ width }) => width)];
    const labelWidth = Math.max(0, ...plan.totalLines.map(({ label }) => Math.ceil(textWidth(label) * 1.2) + 2));
    this.widths = widths.map((width, at) =>
      at === span - 1 && !plan.summaryOnly ? Math.max(width, labelWidth) : width,
    );
    [this.first, this.labels] = [new Cells(book, 'A'), new Cells(book, columnLetters(span - 1), LABEL)];
    const levelCount = plan.levels.length - (plan.summaryOnly ? 1 : 0);
    this.depth = Math.min(levelCount, DEEPEST_OUTLINE);
    const totalled = this.columns.map(({ shown: { column, measures, dateLayout }, at }) => {
      const holdsCounts = plan.summaryOnly && measures.some(({ summary }) => !IS_LIKE_COLUMN[summary.type]);
      return {
        letters: columnLetters(added + at),
        kind: holdsCounts ? 'integer' : dateLayout ? 'date' : column.kind,
        averaged: measures.some(({ summary }) => summary.formula.overRows === 'AVERAGE'),
      };
    });
    // Under `--;@top` the sheet lacks some of the rows, so no total can be a formula over them.
    this.subtotals = new Subtotals(plan.top ? 0 : levelCount, totalled);
  }

  of(bands: readonly BodyBand[]): SheetRow[] {
    const rows: SheetRow[] = [];
    let newPage = false;
    for (const band of bands) {
      for (const row of this.rowsOf(band, newPage)) rows.push(row);
      newPage = band.kind === 'page-break';
    }
    return rows;
  }

  private rowsOf(band: BodyBand, newPage: boolean): SheetRow[] {
    switch (band.kind) {
      case 'row':
        return [{ writeCells: (row, sheet) => this.writeRow(band, row, sheet), outline: this.depth, newPage }];
      case 'heading':
        return [{ ...this.textRow(band.level, band.text), newPage }];
      case 'document': {
        const titles = textRows(
          this.book,
          band.titles.map((text) => ({ role: 'title', text })),
        );
        const blocks = blockRows(this.book, band.blocks, this.widths.length);
        return [{ ...(this.logo ?? EMPTY_ROW), newPage }, ...titles, ...blocks, EMPTY_ROW, ...this.headers];
      }
      case 'totals':
        return [
          ...(newPage ? [{ ...EMPTY_ROW, newPage }, ...this.headers] : []),
          ...this.totals(band),
          ...this.feet(band),
        ];
      case 'group':
        return [this.group(band), ...this.feet(band)];
      case 'page-break':
        return [];
    }
  }

  private textRow(level: number, text: string): SheetRow {
    return {
      outline: Math.min(level, DEEPEST_OUTLINE),
      writeCells: (row) => this.first.with(BOLD).write(row, text || null),
    };
  }

  private feet({ level, feet }: TotalsBand | GroupBand): SheetRow[] {
    return feet.map((text, at) => ({
      spaced: at === feet.length - 1 && this.plan.linesAfter > 0,
      outline: Math.min(level, DEEPEST_OUTLINE),
      writeCells: (row) => this.first.write(row, text || null),
    }));
  }

  /** The live formula of a `--;@total`, over the other figures of its group. */
  private among(
    figure: Figure | undefined,
    lines: readonly (readonly (Figure | undefined)[])[],
    firstRow: number,
  ): string | undefined {
    const added = this.widths.length - this.columns.length;
    const isOnOneSheet = firstRow + lines.length <= this.book.rowLimit + 1;
    return figure && isOnOneSheet
      ? formulaAmong(figure, lines, firstRow, (at) => columnLetters(added + at))
      : undefined;
  }

  private writeRow(band: RowBand, row: number, sheet: number): void {
    this.subtotals.row(row, sheet);
    for (const { shown, at, cells, content } of this.columns) {
      const held = band.row[shown.index] ?? null;
      const value = content(held);
      const number = value === null ? undefined : cells.toNumber?.(value);
      // A numeric date's zero counts in the report, though its cell is empty.
      if (isTotalled(shown) && held !== null) this.subtotals.value(at, value ?? '', number !== undefined);
      const styled = shown.highlights.length > 0 ? cells.highlighted(cellStyle(shown, band.row)) : cells;
      (isHiddenRepeat(shown, band) ? cells.with(UNSEEN) : styled).write(row, value, number);
    }
  }

  /** `formulaFor` is asked only where the cell is not empty. */
  private writeFigure(
    { cells, content, shown: column }: Placed,
    figure: Figure | undefined,
    [row, style]: [number, Style | undefined],
    formulaFor: (value: string, isNumber: boolean, formula: Summary['formula']) => string | undefined,
  ): void {
    const styled = style ? cells.with(style) : cells;
    if (!figure) return styled.write(row, null);
    const { type, formula } = figure.measure.summary;
    const own = OWN_FORMS[type];
    const value = own ? (figure.value ?? null) : content(figure.value);
    if (value === null) return styled.write(row, null);
    // A formula's figure may have a fraction, or be a number at all, where its column has none.
    const isUnlike =
      type === 'amount' &&
      figure.measure.calculation.by === 'formula' &&
      (!column.format || !isNumeric(column.column.kind));
    const number = own
      ? own.toNumber(value)
      : isUnlike
        ? sheetNumber(value, figure.measure.format)
        : cells.toNumber?.(value);
    const shown = own ? styled.with(own.style) : (isUnlike ? styled.with(GENERAL) : styled).highlighted(figure.style);
    shown.write(row, value, number, formulaFor(value, number !== undefined, formula));
  }

  private totals({ level, text, lines, feet }: TotalsBand): SheetRow[] {
    const { plan, labelSpan, subtotals } = this;
    const room = this.widths.slice(0, labelSpan - 1).reduce((sum, width) => sum + width, 0);
    const besideLabel = lines.length > 0 && textWidth(text) <= room;
    // A count would take the headers between the documents for values.
    const spansDocuments = level < (plan.documentLevel ?? 0);
    const allFigures = lines.map(({ figures }) => figures);
    let firstSheet: number | undefined;
    const rows = lines.map(({ label, figures }, line): SheetRow => {
      const [style, isLast] = [line === 0 ? RULED : BOLD, line === lines.length - 1];
      const writeCells = (row: number, sheet: number): void => {
        firstSheet ??= sheet;
        if (line === 0 && besideLabel) this.first.with(BOLD).write(row, text || null);
        this.labels.with(BOLD).write(row, label);
        for (const column of this.columns) {
          if (!isTotalled(column.shown)) continue;
          this.writeFigure(
            column,
            figures[column.at],
            [row, style],
            (value, isNumber, { overRows }) =>
              subtotals.formula(column.at, spansDocuments ? null : overRows, isNumber ? value : undefined, sheet) ??
              (sheet === firstSheet ? this.among(figures[column.at], allFigures, row - line) : undefined),
          );
        }
        if (isLast) subtotals.endGroup();
      };
      return {
        outline: Math.min(level, DEEPEST_OUTLINE),
        writeCells,
        spaced: isLast && feet.length === 0 && plan.linesAfter > 0,
      };
    });
    return text && !besideLabel ? [this.textRow(level, text), ...rows] : rows;
  }

  private group({ level, isInnermost: isRow, name, figures }: GroupBand): SheetRow {
    const { subtotals } = this;
    const writeCells = (row: number, sheet: number): void => {
      if (isRow) subtotals.row(row, sheet);
      this.columns.forEach((column, at) => {
        if (!figures[at]) return (isRow ? this.first : this.first.with(BOLD)).write(row, name);
        this.writeFigure(column, figures[at], [row, isRow ? undefined : RULED], (value, isNumber, { overGroups }) => {
          if (isRow) subtotals.value(at, value, isNumber);
          const subtotal = isRow ? undefined : subtotals.formula(at, overGroups, isNumber ? value : undefined, sheet);
          return subtotal ?? this.among(figures[at], [figures], row);
        });
      });
      if (!isRow) subtotals.endGroup();
    };
    return { outline: Math.min(level, DEEPEST_OUTLINE), writeCells };
  }
}

function hundredths(percent: string): string {
  const { units, scale } = parseDecimal(percent);
  return decimalText({ units, scale: scale + 2 });
}
