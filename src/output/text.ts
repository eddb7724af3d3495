import { incompleteBands } from '../report/bands/text-bands';
import type { ReportDocument, Section } from '../report/document';
import { Composer } from '../report/fixed-pitch/composer';
import { closingLines, noticeLines, openingLines, paragraphLines, preamble } from '../report/fixed-pitch/framing';
import { layOutCells, lineText, placeColumns } from '../report/fixed-pitch/geometry';
import { ANY_ROOM, topHeaders } from '../report/lines/composer';
import { NO_COLUMNS, type Geometry } from '../report/lines/geometry';
import { tiersOf } from '../report/lines/tiers';
import type { Line } from '../report/lines/line';
import type { ReportEntry } from '../report/measures/grouper';
import { changesAtLastRow, type ReportPlan } from '../report/plan/plan';
import type { Report } from '../report/report';
import type { BlockPrinter, PrintedBlocks } from './block-printer';
import type { OutputOptions } from './format';
import { pagedText } from './paged-text';
import { Encoded, TextBytes } from './text-bytes';

const PLAIN_TEXT = { ...ANY_ROOM, isPlainText: true };
const LINE_END = new Encoded('\n');

/** Empty lines wait for a line that is not, so that those at a report's end are dropped. */
class RunningLines {
  waiting = 0;

  constructor(
    private readonly geometry: Geometry,
    private readonly bytes: TextBytes,
  ) {}

  add(lines: readonly Line[]): void {
    const { bytes, geometry } = this;
    for (const line of lines) {
      const text = line.role === 'row' ? undefined : lineText(line, geometry);
      if (text === '') {
        this.waiting++;
        continue;
      }
      for (; this.waiting > 0; this.waiting--) bytes.addEncoded(LINE_END);
      if (line.role === 'row') layOutCells(line, geometry, bytes);
      else bytes.add(text ?? '');
      bytes.addEncoded(LINE_END);
    }
  }

  addEntries(entries: readonly ReportEntry[], composer: Composer): void {
    for (const entry of entries) this.add(composer.entry(entry));
  }
}

/** There is no printer for a report whose figures are not known until its last row, nor for one that prints no rows. */
function printerFor(plan: ReportPlan, geometry: Geometry): BlockPrinter | undefined {
  if (plan.summaryOnly || changesAtLastRow(plan)) return undefined;
  return {
    key: [geometry.labelEnd, ...geometry.columns.flatMap(({ start, width }) => [start, width])].join(),
    print(entries, bytes) {
      const running = new RunningLines(geometry, bytes);
      running.addEntries(entries, new Composer(plan, PLAIN_TEXT, tiersOf(geometry)));
      return running.waiting === 0;
    },
  };
}

export const textPrinter = ({ plan, columns }: Report): BlockPrinter | undefined =>
  printerFor(plan, placeColumns(columns, plan));

function* sectionText(
  section: Section,
  document: ReportDocument,
  isFirst: boolean,
  writtenAhead?: PrintedBlocks,
): Generator<Uint8Array> {
  const bytes = new TextBytes();
  const geometry = section.kind === 'report' ? placeColumns(section.report.columns, section.report.plan) : NO_COLUMNS;
  const running = new RunningLines(geometry, bytes);
  if (isFirst) running.add(paragraphLines(incompleteBands(document, section)));
  else running.waiting = 1;
  if (section.kind === 'notice') {
    running.add([...preamble(section.description, document), ...noticeLines(section, document)]);
  } else {
    const { report } = section;
    const composer = new Composer(report.plan, PLAIN_TEXT, tiersOf(geometry));
    const key = printerFor(report.plan, geometry)?.key ?? '';
    running.add([...openingLines(section, document, PLAIN_TEXT), ...topHeaders(report, composer)]);
    for (let block = 0; block < report.blockCount; block++) {
      yield Buffer.from(bytes.take());
      const printed = running.waiting ? undefined : writtenAhead?.find(report, block, key);
      if (printed) yield printed;
      else running.addEntries(report.entriesOf(block), composer);
    }
    running.add(closingLines(report, document));
  }
  yield bytes.take();
}

export function* textOutput(
  document: ReportDocument,
  { pageLength, writtenAhead }: Pick<OutputOptions, 'pageLength' | 'writtenAhead'> = {},
): Generator<string | Uint8Array> {
  if (pageLength !== undefined) yield* pagedText(document, pageLength);
  else
    for (const [index, section] of document.sections.entries())
      yield* sectionText(section, document, index === 0, writtenAhead);
}
