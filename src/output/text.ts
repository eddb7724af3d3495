import { Composer } from '../report/composer';
import type { ReportDocument, Section } from '../report/document';
import { closingLines, noticeLines, openingLines, preamble } from '../report/framing';
import { lineText, NO_COLUMNS, placeColumns, type Geometry } from '../report/geometry';
import type { ReportEntry } from '../report/grouper';
import type { Line } from '../report/line';
import type { Report } from '../report/report';
import type { BlockPrinter, Drafts } from './drafts';
import type { OutputOptions } from './format';
import { pagedText } from './paged-text';

/** Empty lines wait for a line that is not, so that those at a report's end are dropped. */
class RunningLines {
  waiting = '';

  constructor(private readonly geometry: Geometry) {}

  lines(lines: readonly Line[]): string {
    let chunk = '';
    for (const line of lines) {
      const text = lineText(line, this.geometry);
      if (text || line.role === 'row') {
        chunk += this.waiting + text + '\n';
        this.waiting = '';
      } else this.waiting += '\n';
    }
    return chunk;
  }

  entries(entries: readonly ReportEntry[], composer: Composer): string {
    let chunk = '';
    for (const entry of entries) chunk += this.lines(composer.entry(entry));
    return chunk;
  }
}

/** None for a report with shares, which are not known until its last row, nor for one that prints no rows. */
export function textPrinter({ plan, columns }: Report): BlockPrinter | undefined {
  if (plan.summaryOnly || plan.summarized.some(({ gathered }) => gathered.has('%'))) return undefined;
  const geometry = placeColumns(columns, plan);
  return {
    key: [geometry.labelEnd, ...geometry.columns.flatMap(({ start, width }) => [start, width])].join(),
    print(entries) {
      const running = new RunningLines(geometry);
      const text = running.entries(entries, new Composer(plan));
      return text && !running.waiting ? text : undefined;
    },
  };
}

function* sectionText(
  section: Section,
  document: ReportDocument,
  lead: string,
  drafts?: Drafts,
): Generator<string | Uint8Array> {
  const running = new RunningLines(
    section.kind === 'report' ? placeColumns(section.report.columns, section.report.plan) : NO_COLUMNS,
  );
  running.waiting = lead;
  if (section.kind === 'notice') {
    yield running.lines([...preamble(section.description, document), ...noticeLines(section, document)]);
    return;
  }
  const { report } = section;
  const composer = new Composer(report.plan);
  const key = textPrinter(report)?.key ?? '';
  yield running.lines([...openingLines(section, document), ...composer.headers()]);
  for (let block = 0; block < report.blockCount; block++) {
    const draft = running.waiting ? undefined : drafts?.find(report, block, key);
    yield draft ?? running.entries(report.entriesOf(block), composer);
  }
  yield running.lines(closingLines(report, document));
}

/** Its pieces are strings, but for those that come from `drafts`. */
export function* textOutput(
  document: ReportDocument,
  { pageLength, drafts }: Pick<OutputOptions, 'pageLength' | 'drafts'> = {},
): Generator<string | Uint8Array> {
  if (pageLength !== undefined) yield* pagedText(document, pageLength);
  else
    for (const [index, section] of document.sections.entries())
      yield* sectionText(section, document, index > 0 ? '\n' : '', drafts);
}
