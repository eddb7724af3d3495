import { UserError } from '../../i18n/user-error';
import type { Row, Rows } from '../../values/column';
import { rowsPerBlock } from '../../values/row-block';
import type { KnownFigures } from '../measures/grouper';
import { WHOLE_REPORT } from '../plan/measure';
import { Report } from '../report';
import { marked } from '../shape/row-source';
import type { CrossNode, CrossTallies } from './cross-tallies';
import { crossedPlan, sortedKeys, type CrossColumn } from './crossed-plan';

/** The complete report with a column for each value of one of its columns. Throws where that would be too large. */
export function crossedReport(report: Report, { across, keys, whole, refusal }: CrossTallies): Report {
  if (refusal) throw new UserError('failure', refusal);
  const { plan } = report;
  const cells = sortedKeys(keys.values(), plan, across).flatMap((key) =>
    across.values.map((value) => ({ value, key })),
  );
  const crossColumns: CrossColumn[] = [
    ...cells.map((cell, at) => ({ ...cell, index: plan.columns.length + at })),
    ...across.values.map((value) => ({ value, key: undefined, index: value.shown.index })),
  ];

  const mostRows = rowsPerBlock(plan.columns.length + cells.length);
  const blocks: CrossNode[][] = [];
  const groups = new Map<string, CrossNode>();
  let rowCount = 0;
  function collect(node: CrossNode, level: number): void {
    if (level < plan.levels.length) {
      groups.set(`${level}:${rowCount}`, node);
      for (const inner of node.inner) collect(inner, level + 1);
      return;
    }
    const block = blocks.at(-1);
    if (block && block.length < mostRows && block[0]?.isRest === node.isRest) block.push(node);
    else blocks.push([node]);
    rowCount++;
  }
  collect(whole, WHOLE_REPORT);

  function rowOf({ firstRow, slices }: CrossNode): Row {
    const row = [...firstRow];
    for (const { value, key, index } of crossColumns) row[index] = slices[key?.slice ?? 0]?.[value.measure.at] ?? null;
    return row;
  }
  const read = (at: number): Rows => marked((blocks[at] ?? []).map(rowOf), { isRest: blocks[at]?.[0]?.isRest });

  const figures: KnownFigures = (level, firstRowNumber) => {
    const { slices = [] } = groups.get(`${level}:${firstRowNumber}`) ?? {};
    return Array.from(slices).flatMap((own) => own ?? plan.measures.map(() => undefined));
  };
  return new Report(
    crossedPlan(plan, across, crossColumns),
    { blockCount: blocks.length, read },
    { from: report, figures },
  ).filled();
}
