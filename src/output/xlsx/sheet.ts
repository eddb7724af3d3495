import type { Paper } from '../../values/paper';
import { Encoded } from '../text-bytes';
import { drawingParts, MOST_DRAWINGS, type PlacedDrawing } from './drawing';
import { RELATIONSHIPS, sheetName, sheetPath } from './package';
import { printFit, type PrintFit, type PrintWishes } from './print-fit';
import type { SheetRow, Workbook } from './workbook';
import { columnLetters, escapeXml, SPREADSHEET_NAMESPACE, XML_HEAD } from './xml';
import { PIECE_BYTES, type Part } from './zip';

export interface SheetSetup extends PrintWishes {
  readonly name: string;
  /** Titles and headers start every sheet, but only the headers are repeated on every printed page. */
  readonly titles?: readonly SheetRow[];
  readonly headers?: readonly SheetRow[];
  readonly outlineDepth?: number;
  readonly filter?: boolean;
  readonly isGridless?: boolean;
  /** The page's head and foot, in a spreadsheet's codes such as `&R&P`. */
  readonly pageHead?: string;
  readonly pageFoot?: string;
}

export const DEEPEST_OUTLINE = 7;
const SPACED_HEIGHT = 24;
const MOST_PAGE_BREAKS = 1023;
const ROW_START = new Encoded('<row r="');
const OUTLINE_LEVEL = new Encoded('" outlineLevel="');
const BEFORE_CELLS = new Encoded('">');
const ROW_END = new Encoded('</row>');
const PAPER_CODES: Record<Paper, number> = { LETTER: 1, LEGAL: 5, A3: 8, A4: 9, A5: 11 };

function opening({ widths, outlineDepth, isGridless }: SheetSetup, frozen: number, selected: boolean): string {
  const pane =
    frozen > 0 ? `<pane ySplit="${frozen}" topLeftCell="A${frozen + 1}" activePane="bottomLeft" state="frozen"/>` : '';
  const columns = widths.map((width, at) => `<col min="${at + 1}" max="${at + 1}" width="${width}" customWidth="1"/>`);
  return [
    `${XML_HEAD}<worksheet xmlns="${SPREADSHEET_NAMESPACE}" xmlns:r="${RELATIONSHIPS}"><sheetPr><outlinePr summaryBelow="1"/><pageSetUpPr fitToPage="1"/></sheetPr>`,
    `<sheetViews><sheetView${isGridless ? ' showGridLines="0"' : ''}${selected ? ' tabSelected="1"' : ''} workbookViewId="0">${pane}</sheetView></sheetViews>`,
    `<sheetFormatPr defaultRowHeight="15"${outlineDepth ? ` outlineLevelRow="${outlineDepth}"` : ''}/>`,
    columns.length > 0 ? `<cols>${columns.join('')}</cols>` : '',
    '<sheetData>',
  ].join('');
}

function printSetup(setup: SheetSetup, { landscape, pagesAcross }: PrintFit, breaks: readonly number[]): string {
  const { page, pageHead, pageFoot = pageHead?.includes('&P') ? '' : '&R&P / &N' } = setup;
  const inches = (millimetres: number): string => (millimetres / 25.4).toFixed(3);
  const { left, right, top, bottom } = page.margins;
  const room = (text = ''): number => (text ? 3 + 5 * text.split('\n').length : 0);
  const list = breaks.map((row) => `<brk id="${row}" max="16383" man="1"/>`).join('');
  return [
    `<pageMargins left="${inches(left)}" right="${inches(right)}" top="${inches(top + room(pageHead))}" `,
    `bottom="${inches(bottom + room(pageFoot))}" header="${inches(top)}" footer="${inches(bottom)}"/>`,
    `<pageSetup paperSize="${PAPER_CODES[page.paper]}"${pagesAcross > 1 ? ` fitToWidth="${pagesAcross}"` : ''} fitToHeight="0" `,
    `pageOrder="overThenDown" orientation="${landscape ? 'landscape' : 'portrait'}"/>`,
    `<headerFooter>${pageHead ? `<oddHeader>${escapeXml(pageHead)}</oddHeader>` : ''}`,
    `${pageFoot && `<oddFooter>${escapeXml(pageFoot)}</oddFooter>`}</headerFooter>`,
    list && `<rowBreaks count="${breaks.length}" manualBreakCount="${breaks.length}">${list}</rowBreaks>`,
  ].join('');
}

/** As many sheets as the rows need. Each part must be read to its end before the next is asked for. */
export function* sheetsOf(book: Workbook, setup: SheetSetup, batches: Iterable<readonly SheetRow[]>): Generator<Part> {
  const { titles = [], headers = [] } = setup;
  const fit = printFit(setup);
  const top = [...titles, ...headers];
  const source = batches[Symbol.iterator]();
  const nextBatch = (): readonly SheetRow[] | undefined => source.next().value as readonly SheetRow[] | undefined;
  let batch = nextBatch();

  function* content(
    sheet: number,
    ranges: Record<string, string[]>,
    drawings: PlacedDrawing[],
  ): Generator<string | Uint8Array> {
    const xml = book.sheetXml;
    const breaks: number[] = [];
    let count = 0;
    function writeRow({
      writeCells,
      outline = 0,
      newPage,
      spaced,
      height = spaced ? SPACED_HEIGHT : 0,
      drawing,
    }: SheetRow): void {
      if (newPage && count > top.length && breaks.length < MOST_PAGE_BREAKS) breaks.push(count);
      if (drawing && drawings.length < MOST_DRAWINGS) drawings.push({ drawing, row: count + 1 });
      xml.addEncoded(ROW_START);
      xml.addCount(++count);
      if (height) xml.add(`" ht="${height}" customHeight="1`);
      if (outline) {
        xml.addEncoded(OUTLINE_LEVEL);
        xml.addCount(outline);
      }
      xml.addEncoded(BEFORE_CELLS);
      writeCells?.(count, sheet);
      xml.addEncoded(ROW_END);
    }
    yield opening(setup, headers.length > 0 ? top.length : 0, sheet === 0);
    top.forEach(writeRow);
    while (batch && (count < book.rowLimit || batch.length === 0)) {
      const room = book.rowLimit - count;
      for (const row of batch.slice(0, room)) {
        writeRow(row);
        if (xml.length >= PIECE_BYTES) yield Buffer.from(xml.take());
      }
      batch = batch.length > room ? batch.slice(room) : nextBatch();
    }
    yield Buffer.from(xml.take());
    const lastColumn = columnLetters(Math.max(setup.widths.length - 1, 0));
    const repeated = [
      ...(fit.repeatedColumns > 0 ? [`$A:$${columnLetters(fit.repeatedColumns - 1)}`] : []),
      ...(headers.length > 0 ? [`$${titles.length + 1}:$${top.length}`] : []),
    ];
    if (repeated.length > 0) ranges.Print_Titles = repeated;
    if (setup.filter) ranges._FilterDatabase = [`$A$${top.length}:$${lastColumn}$${count}`];
    yield [
      '</sheetData>',
      setup.filter ? `<autoFilter ref="A${top.length}:${lastColumn}${count}"/>` : '',
      printSetup(setup, fit, breaks),
      // Codes are text on purpose, so Excel need not offer to turn them into numbers.
      `<ignoredErrors><ignoredError sqref="A1:${lastColumn}${Math.max(count, 1)}" numberStoredAsText="1" formulaRange="1"/></ignoredErrors>`,
      drawings.length > 0 ? '<drawing r:id="rId1"/>' : '',
      '</worksheet>',
    ].join('');
  }

  do {
    const [sheet, ranges] = [book.sheets.length, {}];
    book.sheets.push({
      name: sheetName(
        setup.name,
        book.sheets.map(({ name }) => name),
      ),
      ranges,
    });
    const drawings: PlacedDrawing[] = [];
    yield { name: `xl/${sheetPath(sheet)}`, content: content(sheet, ranges, drawings) };
    if (drawings.length > 0) yield* drawingParts(book, sheet, drawings);
  } while (batch);
}
