import type { Blocks } from '../../report/bands/band';
import { hasDocuments, reportBlocks } from '../../report/bands/letterhead';
import { cautionBands, openingBands } from '../../report/bands/text-bands';
import type { ReportDocument, ReportSection } from '../../report/document';
import type { ShownColumn } from '../../report/plan/plan';
import { Cells, EMPTY_ROW, HEADER, indentOf, textRows } from './cells';
import { logoRow } from './drawing';
import type { SheetRow, Workbook } from './workbook';
import type { Style } from './styles';
import { columnLetters } from './xml';

export function headerRow(book: Workbook, texts: readonly (Style & { text: string })[], ruled: boolean): SheetRow {
  const style = { ...HEADER, rule: ruled ? HEADER.rule : undefined };
  return {
    writeCells: (row) =>
      texts.forEach(({ text, ...own }, at) =>
        new Cells(book, columnLetters(at), { ...style, ...own }).write(row, text.trim() || null),
      ),
  };
}

/** The lines of the column headers. `added` columns before them hold the totals' labels. */
export function headerRows(book: Workbook, printed: readonly ShownColumn[], added: number): SheetRow[] {
  const before = new Array<{ text: string }>(added).fill({ text: '' });
  return (printed[0]?.headers ?? []).map((_, line, all) => {
    const own = printed.map(({ headers, align }, at) => ({
      text: headers[line] ?? '',
      align,
      indent: indentOf(printed, at),
    }));
    return headerRow(book, [...before, ...own], line === all.length - 1);
  });
}

/** The left block starts in the first column, and the right one ends in the last of `columnCount`. */
export function blockRows(book: Workbook, { left, right }: Blocks, columnCount: number): SheetRow[] {
  const [first, last] = [
    new Cells(book, 'A'),
    new Cells(book, columnLetters(Math.max(1, columnCount - 1)), { align: 'right' }),
  ];
  const rows = Array.from({ length: Math.max(left.length, right.length) }, (_, at): SheetRow => ({
    writeCells(row) {
      first.write(row, left[at] || null);
      last.write(row, right[at] || null);
    },
  }));
  return rows.length > 0 ? [EMPTY_ROW, ...rows] : [];
}

/** All that stands above a report's column headers or charts. */
export function titleRows(
  book: Workbook,
  section: ReportSection,
  document: ReportDocument,
  columnCount = 2,
): SheetRow[] {
  const { report } = section;
  // A sheet shares no page with the report before it, so it has the whole head.
  const opening = openingBands(section, { ...document, sections: [section] }, 'dropped');
  return [
    ...(report.plan.logo && !hasDocuments(report) ? [logoRow(book, report.plan.logo)] : []),
    ...textRows(book, [...cautionBands(section, document), ...opening]),
    ...blockRows(book, reportBlocks(report), columnCount),
    EMPTY_ROW,
  ];
}
