import { msg, type Message } from '../../i18n/message';
import { say } from '../../i18n/say';
import { hidesTable } from '../../report/bands/presentation';
import { incompleteBands } from '../../report/bands/text-bands';
import { doubtsOf, type ReportDocument } from '../../report/document';
import { missingRest } from '../../report/shape/data-table';
import type { Value } from '../../values/column';
import type { Exporter, ExportOptions } from '../export';
import { TextBytes } from '../text-bytes';
import { Cells, textRows } from './cells';
import { chartSheet } from './chart-sheet';
import { pictureParts } from './drawing';
import { closingParts, ROOT_PART } from './package';
import { dataSheets, reportSheets } from './result-sheets';
import { sheetsOf } from './sheet';
import type { SheetRow, Workbook } from './workbook';
import { Styles } from './styles';
import { zipped, type Part } from './zip';

const ROWS_IN_A_SHEET = 1_048_576;

function runSheet(
  book: Workbook,
  document: ReportDocument,
  { facts }: ExportOptions,
  own: readonly Message[],
): Iterable<Part> {
  const words = (message: Message): string => say(message, document.language);
  const [names, values] = [new Cells(book, 'A', { bold: true }), new Cells(book, 'B', { wrap: true })];
  const pair = (name: string, value: Value): SheetRow => ({
    writeCells(row) {
      names.write(row, name || null);
      values.write(row, value);
    },
  });
  const warning = (doubt: Message): SheetRow => pair(words(msg('Warning')), words(doubt));
  const rows = [
    ...textRows(book, incompleteBands(document, undefined)),
    pair(words(msg('Script')), facts.script),
    pair(words(msg('Description')), document.title),
    pair(words(msg('Time')), document.time),
    ...facts.parameters.map(({ name, prompt, value }) => pair(prompt ? `${prompt} (${name})` : name, value)),
    pair(words(msg('Outcome')), words(facts.summary)),
    ...[...document.doubts, ...own].map(warning),
    ...document.sections.flatMap((section) =>
      section.kind === 'notice' ? [pair(section.description, words(section.message))] : doubtsOf(section).map(warning),
    ),
  ];
  return sheetsOf(book, { name: words(msg('About this report')), widths: [36, 80], page: document.defaultPage }, [
    rows,
  ]);
}

function* parts(
  variant: 'report' | 'data',
  document: ReportDocument,
  options: ExportOptions,
  rowLimit: number,
): Generator<Part> {
  let cut = 0;
  const book: Workbook = {
    styles: new Styles(),
    sheets: [],
    sheetXml: new TextBytes(),
    pictures: new Map(),
    partTypes: new Map(),
    rowLimit,
    locale: options.locale,
    cutText: () => cut++,
  };
  const sheetsFor = variant === 'data' ? dataSheets : reportSheets;
  const results = document.sections.filter((one) => one.kind === 'report');
  const warnings = variant === 'data' ? results.flatMap(({ report }) => missingRest(report)) : [];
  for (const warning of warnings) options.warn(warning);
  yield ROOT_PART;
  const named = results.map((section, at) => ({
    section,
    name: section.description || say(msg('Result {number}', { number: at + 1 }), document.language),
    isChart: variant === 'report' && hidesTable(section.report),
  }));
  for (const { section, name, isChart } of named)
    yield* isChart ? chartSheet(book, section, name, document) : sheetsFor(book, section, { name, document });
  // The charts come after all results, so that a result's sheet has its place whether or not a chart is drawn.
  for (const { section, name, isChart } of variant === 'report' ? named : [])
    if (!isChart && section.report.charts.length > 0)
      yield* chartSheet(book, section, say(msg('Charts – {name}', { name }), document.language), document);
  yield* runSheet(book, document, options, warnings);
  if (cut > 0)
    options.warn(msg('a cell holds 32,767 characters at most, so the workbook cuts {cut|text|texts} short', { cut }));
  yield* pictureParts(book);
  yield* closingParts(book.sheets, book.styles.xml(), book.partTypes);
}

export function workbookOutput(variant: 'report' | 'data', rowLimit = ROWS_IN_A_SHEET): Exporter {
  return (document, options) => zipped(parts(variant, document, options, rowLimit));
}
