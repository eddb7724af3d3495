import { msg } from '../i18n/message';
import { UserError } from '../i18n/user-error';
import { unpadded } from '../report/bands/cell-text';
import type { ReportDocument } from '../report/document';
import type { Report } from '../report/report';
import { dataTable, missingRest, type DataColumn } from '../report/shape/data-table';
import { isNumeric, type Column, type Row, type Value } from '../values/column';
import { isPlainDecimal } from '../values/decimal';
import type { BlockPrinter } from './block-printer';
import type { CsvSettings, ExportOptions } from './export';
import { Encoded, TextBytes } from './text-bytes';

/** Spreadsheets skip blanks, tabs and line breaks before the sign that starts a formula. */
const LIKE_A_FORMULA = /^\s*[=+@-]|^[\t\r]/;
const LINE_END = new Encoded('\r\n');

function fieldWriter(column: Column | undefined, settings: CsvSettings): (value: Value | undefined) => string {
  const { csvSeparator, csvDecimalMark, csvFormulaGuard } = settings;
  const needsQuotes = new RegExp(String.raw`^$|^\s|\s$|["\r\n${csvSeparator}]`);
  const mayBeSpecial = new RegExp(`${needsQuotes.source}|^[=+@-]`);
  const numeric = column && isNumeric(column.kind);
  return (value) => {
    let text = unpadded(column, value);
    if (text === null) return '';
    if (numeric && isPlainDecimal(text)) {
      if (csvDecimalMark === '.') return text;
      text = text.replace('.', csvDecimalMark);
    } else if (!mayBeSpecial.test(text)) return text;
    else if (csvFormulaGuard && LIKE_A_FORMULA.test(text)) text = `'${text}`;
    return needsQuotes.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
  };
}

function rowWriter(columns: readonly DataColumn[], settings: CsvSettings): (row: Row, bytes: TextBytes) => void {
  const fields = columns.map(({ column, index }, at) => ({
    before: new Encoded(at > 0 ? settings.csvSeparator : ''),
    index,
    write: fieldWriter(column, settings),
  }));
  return (row, bytes) => {
    for (const { before, index, write } of fields) {
      bytes.addEncoded(before);
      bytes.add(write(row[index]));
    }
    bytes.addEncoded(LINE_END);
  };
}

export function csvPrinter(report: Report, settings: CsvSettings): BlockPrinter | undefined {
  const { summaryOnly, top, across } = report.plan;
  if (summaryOnly || top || across) return undefined;
  const write = rowWriter(dataTable(report).columns, settings);
  return {
    key: 'csv',
    print(entries, bytes) {
      for (const entry of entries) if (entry.kind === 'row') write(entry.row, bytes);
      return true;
    },
  };
}

/** RFC 4180. Several results follow each other, with an empty line between them. */
export function* csvOutput(
  { sections, isComplete }: ReportDocument,
  options: ExportOptions,
): Generator<string | Uint8Array> {
  const reports = sections.flatMap((section) => (section.kind === 'report' ? [section.report] : []));
  if (reports.some(({ state }) => state.kind !== 'complete')) {
    throw new UserError('failure', msg('rows are missing from the result, and a CSV file has no place to say so'));
  }
  if (!options.facts.hasSoundResults && reports.length > 0) {
    throw new UserError('failure', msg('a statement failed or was undone, and a CSV file has no place to say so'));
  }
  if (!isComplete && reports.length > 0)
    options.warn(msg('the run was not complete, and the CSV file does not show that'));
  if (reports.length > 1) {
    options.warn(
      msg('the CSV file holds {count|result|results}, with an empty line between them', { count: reports.length }),
    );
  }
  for (const warning of reports.flatMap(missingRest)) options.warn(warning);
  if (options.csvByteOrderMark) yield '\ufeff';
  const heading = fieldWriter(undefined, options);
  for (const [at, report] of reports.entries()) {
    const { columns, rowsOf } = dataTable(report);
    const [write, bytes] = [rowWriter(columns, options), new TextBytes()];
    const names = columns.map(({ column }) => heading(column.name));
    // Excel takes a file that starts with ID for SYLK, and refuses it.
    if (at === 0 && !options.csvByteOrderMark && names[0]?.startsWith('ID')) names[0] = `"${names[0]}"`;
    yield `${at > 0 ? '\r\n' : ''}${names.join(options.csvSeparator)}\r\n`;
    for (let block = 0; block < report.blockCount; block++) {
      const printed = options.writtenAhead?.find(report, block, 'csv');
      if (!printed) for (const row of rowsOf(block)) write(row, bytes);
      yield printed ?? Buffer.from(bytes.take());
    }
  }
}
