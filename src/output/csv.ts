import { msg } from '../i18n/message';
import { UserError } from '../i18n/user-error';
import type { ReportDocument } from '../report/document';
import { isNumeric, type Column, type Value } from '../values/column';
import { isPlainDecimal } from '../values/decimal';
import { dataTable } from './data-table';
import { unpadded, type CsvSettings, type ExportOptions } from './export';

/** Spreadsheets skip blanks, tabs and line breaks before the sign that starts a formula. */
const LIKE_A_FORMULA = /^\s*[=+@-]|^[\t\r]/;

function fieldWriter(column: Column | undefined, settings: CsvSettings): (value: Value | undefined) => string {
  const { csvSeparator, csvDecimalMark, csvFormulaGuard } = settings;
  const needsQuotes = new RegExp(String.raw`^$|^\s|\s$|["\r\n${csvSeparator}]`);
  const numeric = column && isNumeric(column.kind);
  return (value) => {
    let text = unpadded(column, value);
    if (text === null) return '';
    if (numeric && isPlainDecimal(text)) {
      if (csvDecimalMark === '.') return text;
      text = text.replace('.', csvDecimalMark);
    } else if (csvFormulaGuard && LIKE_A_FORMULA.test(text)) text = `'${text}`;
    return needsQuotes.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
  };
}

/** RFC 4180. Several results follow each other, with an empty line between them. */
export function* csvOutput({ sections }: ReportDocument, options: ExportOptions): Generator<string> {
  const reports = sections.flatMap((section) => (section.kind === 'report' ? [section.report] : []));
  if (reports.some(({ state }) => state.kind !== 'complete')) {
    throw new UserError('failure', msg('rows are missing from the result, and a CSV file has no place to say so'));
  }
  if (!options.facts.complete && reports.length > 0)
    options.warn(msg('the run was not complete, and the CSV file does not show that'));
  if (reports.length > 1) {
    options.warn(
      msg('the CSV file holds {count|result|results}, with an empty line between them', { count: reports.length }),
    );
  }
  if (options.csvByteOrderMark) yield '\ufeff';
  const heading = fieldWriter(undefined, options);
  for (const [at, report] of reports.entries()) {
    const { columns, blocks } = dataTable(report);
    const fields = columns.map(({ column, index }) => ({ index, write: fieldWriter(column, options) }));
    yield `${at > 0 ? '\r\n' : ''}${columns.map(({ column }) => heading(column.name)).join(options.csvSeparator)}\r\n`;
    for (const rows of blocks) {
      let chunk = '';
      for (const row of rows)
        chunk += `${fields.map(({ index, write }) => write(row[index])).join(options.csvSeparator)}\r\n`;
      yield chunk;
    }
  }
}
