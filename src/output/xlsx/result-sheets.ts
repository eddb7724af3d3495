import { bodyBands } from '../../report/bands/body-bands';
import { hasDocuments } from '../../report/bands/letterhead';
import { alertBands, cautionBands, closingBands, incompleteBands } from '../../report/bands/text-bands';
import type { ReportDocument, ReportSection } from '../../report/document';
import type { MarginLine, ReportPlan } from '../../report/plan/plan';
import type { Report } from '../../report/report';
import { dataTable } from '../../report/shape/data-table';
import { textWidth } from '../../values/text-width';
import { fixedMargins, PAGE, PAGES } from '../table-layout';
import { EMPTY_ROW, sheetColumn, textRows } from './cells';
import { headerRow, titleRows } from './head-rows';
import { ReportRows } from './report-rows';
import { sheetsOf } from './sheet';
import type { SheetRow, Workbook } from './workbook';
import type { Style } from './styles';
import { columnLetters } from './xml';
import type { Part } from './zip';

interface Surroundings {
  readonly name: string;
  readonly document: ReportDocument;
}

export type ResultSheets = (book: Workbook, section: ReportSection, surroundings: Surroundings) => Iterable<Part>;

const LONGEST_MARGIN = 255;
/** A filter's button covers the end of its header. */
const BUTTON_WIDTH = 4;
const BEFORE_BUTTON: Style = { align: 'right', indent: 2 };

function marginCode(lines: readonly MarginLine[], report: Report): string | undefined {
  const code = fixedMargins(lines, report).map(
    (text, side) =>
      text && `&${'LCR'.charAt(side)}${text.replaceAll('&', '&&').replaceAll(PAGE, '&P').replaceAll(PAGES, '&N')}`,
  );
  const whole = code.join('');
  return whole && whole.length <= LONGEST_MARGIN ? whole : undefined;
}

/** The columns that say what a row is: those up to the last level's, and a name after them. At least the first does. */
function keyColumnCount(indexes: readonly number[], { levels, columns, summaryOnly }: ReportPlan): number {
  if (summaryOnly) return 1;
  const count = indexes.findLastIndex((index) => levels.some(({ keys }) => keys.includes(index))) + 1;
  return count === 0 || columns[indexes[count] ?? -1]?.kind === 'text' ? count + 1 : count;
}

export const reportSheets: ResultSheets = (book, section, { name, document }) => {
  const { report } = section;
  const { plan } = report;
  const { page, mayTurn, pageHead, pageFoot } = plan;
  const rows = new ReportRows(book, report);
  const headers = hasDocuments(report) ? [] : rows.headers;
  function* batches(): Generator<SheetRow[]> {
    for (const bands of bodyBands(report, 'dropped')) yield rows.of(bands);
    const closing = textRows(book, closingBands(report, document));
    yield report.state.kind === 'cut-short' ? [EMPTY_ROW, ...closing] : closing;
  }
  const titles = titleRows(book, section, document, rows.widths.length);
  const added = rows.widths.length - plan.printed.length;
  const keyColumns =
    added +
    keyColumnCount(
      plan.printed.map(({ index }) => index),
      plan,
    );
  const margins = { pageHead: marginCode(pageHead, report), pageFoot: marginCode(pageFoot, report) };
  return sheetsOf(
    book,
    { name, page, mayTurn, keyColumns, titles, headers, widths: rows.widths, outlineDepth: rows.depth, ...margins },
    batches(),
  );
};

export const dataSheets: ResultSheets = (book, section, { name, document }) => {
  const { plan } = section.report;
  const { columns, rowsOf } = dataTable(section.report);
  const placed = columns.map((column, at) => ({
    index: column.index,
    ...sheetColumn(
      book,
      columnLetters(at),
      { ...column, align: undefined },
      {
        width: Math.max(column.width, textWidth(column.heading) + BUTTON_WIDTH),
      },
    ),
  }));
  function* batches(): Generator<SheetRow[]> {
    for (let block = 0; block < section.report.blockCount; block++) {
      yield rowsOf(block).map((values) => ({
        writeCells(row) {
          for (const { cells, content, index } of placed) cells.write(row, content(values[index]));
        },
      }));
    }
  }
  // Bare rows keep their headers in the first row, so their warnings stand on the last sheet alone.
  const cautions = plan.summaryOnly ? cautionBands(section, document) : incompleteBands(document, section);
  const titles = textRows(book, [...cautions, ...alertBands(section.report, document)]);
  const headers = [
    headerRow(
      book,
      columns.map(({ heading: text }, at) => ({ text, ...(placed[at]?.cells.toNumber && BEFORE_BUTTON) })),
      true,
    ),
  ];
  const keyColumns = plan.summaryOnly
    ? new Set(plan.levels.flatMap(({ keys }) => keys)).size
    : keyColumnCount(
        columns.map(({ index }) => index),
        plan,
      );
  const widths = placed.map(({ width }) => width);
  return sheetsOf(
    book,
    { name, page: plan.page, mayTurn: plan.mayTurn, keyColumns, titles, headers, widths, filter: widths.length > 0 },
    batches(),
  );
};
