import { reasonOf } from '../../i18n/user-error';
import type { Report } from '../report';
import { crossedReport } from './crossed';
import { rankedReport } from './ranked';

/**
 * What `--;@top` and `--;@across` make of a complete report, which they need whole. A refusal cuts the report short, so
 * that its rows are not taken for what was asked for.
 */
export function reshaped(report: Report): Report {
  const { top } = report.plan;
  try {
    const ranked = top ? rankedReport(report, top) : report;
    return ranked.crossTallies ? crossedReport(ranked, ranked.crossTallies) : ranked;
  } catch (error) {
    report.cutShort(reasonOf(error));
    throw error;
  }
}
