import { Composer } from '../report/composer';
import type { ReportDocument, Section } from '../report/document';
import { closingLines, noticeLines, openingLines, preamble } from '../report/framing';
import { lineText, NO_COLUMNS, placeColumns } from '../report/geometry';
import type { Line } from '../report/line';
import type { OutputOptions } from './format';
import { pagedText } from './paged-text';

function* batchesOf(section: Section, document: ReportDocument): Generator<readonly Line[]> {
  if (section.kind === 'notice') {
    yield [...preamble(section.description, document), ...noticeLines(section, document)];
    return;
  }
  const composer = new Composer(section.report.plan);
  yield [...openingLines(section, document), ...composer.headers()];
  for (const entries of section.report.entriesFrom()) {
    const lines: Line[] = [];
    for (const entry of entries) for (const line of composer.entry(entry)) lines.push(line);
    yield lines;
  }
  yield closingLines(section.report, document);
}

export function textOutput(
  document: ReportDocument,
  { pageLength }: Pick<OutputOptions, 'pageLength'> = {},
): Generator<string> {
  return pageLength === undefined ? runningText(document) : pagedText(document, pageLength);
}

function* runningText(document: ReportDocument): Generator<string> {
  for (const [index, section] of document.sections.entries()) {
    const geometry = section.kind === 'report' ? placeColumns(section.report.columns, section.report.plan) : NO_COLUMNS;
    // Empty lines wait for a line that is not, so that those at a report's end are dropped.
    let waiting = index > 0 ? '\n' : '';
    for (const lines of batchesOf(section, document)) {
      let chunk = '';
      for (const line of lines) {
        const text = lineText(line, geometry);
        if (text || line.role === 'row') {
          chunk += `${waiting}${text}\n`;
          waiting = '';
        } else waiting += '\n';
      }
      yield chunk;
    }
  }
}
