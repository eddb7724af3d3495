import type { ReportEntry } from '../measures/grouper';
import { changesAtLastRow } from '../plan/plan';
import type { Report } from '../report';
import { ContentWidths } from './content-widths';

const measured = new WeakMap<Report, ContentWidths>();

/** Measures a block as it arrives, which spares paper a pass over the rows. Call it for all of a report's blocks or none. */
export function measureAhead(report: Report, entries: readonly ReportEntry[]): void {
  const { plan } = report;
  if (plan.look === 'classic' || changesAtLastRow(plan)) return;
  const content = measured.get(report) ?? new ContentWidths(plan);
  measured.set(report, content);
  content.see(entries);
}

/** Gives the widths of all that a report prints, and yields after each block that it has to read. */
export function* contentWidthsOf(report: Report): Generator<void, ContentWidths> {
  // The last block has gained the closing footers since it arrived, and a report that is cut short has lost them all.
  const ahead = report.state.kind === 'complete' ? measured.get(report) : undefined;
  const content = ahead ?? new ContentWidths(report.plan);
  for (let block = ahead ? report.blockCount - 1 : 0; block < report.blockCount; block++)
    yield content.see(report.entriesOf(block));
  return content;
}
