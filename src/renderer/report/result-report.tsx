import { useMemo, type ReactNode, type Ref } from 'react';
import type { ResultState, RunState } from '../../engine/window/live-runs/run-state';
import type { ResultName } from '../../engine/window/view/views';
import type { LinkTarget } from '../../report/plan/link';
import { useCall } from '../host/use-call';
import type { Description } from './group-tools';
import { ReportView, type ReportHandle } from './report-view';
import type { Reading } from './use-reading';

/** What names one result of a run to the engine, and tells when to ask again. */
interface ResultFacts {
  readonly name: ResultName;
  /** Changes when the lines are laid out anew. */
  readonly layout: string;
  /** Changes when there are more rows, too. */
  readonly version: string;
  readonly rowCount: number;
  readonly state: ResultState['state']['kind'];
}

export function resultOf({ id, layout: number, results }: RunState, result: number): ResultFacts {
  const { state = { kind: 'arriving' }, rowCount = 0 } = results[result] ?? {};
  const layout = `${number} ${state.kind}`;
  return { name: { run: id, result }, layout, version: `${layout} ${rowCount}`, rowCount, state: state.kind };
}

/** Asks again when the last row is in, because a cross-tab gets its columns only then. */
export function useDescription(run: RunState, result: number): Description | undefined {
  const { name, state } = resultOf(run, result);
  return useCall('view.describe', { ...name, layout: run.layout, state }).value;
}

/** In a summary-only report, the innermost groups have nothing to fold. */
export const foldableLevels = (description: Description | undefined): Description['levels'] =>
  description?.levels.slice(0, description.summaryOnly ? -1 : undefined) ?? [];

interface ResultReportProps {
  readonly ref?: Ref<ReportHandle>;
  readonly run: RunState;
  readonly number: number;
  readonly reading: Reading;
  readonly isJoined: boolean;
  readonly pattern?: RegExp;
  readonly follow: (link: LinkTarget) => void;
}

/** One result as a report. */
export function ResultReport({ run, number, ...props }: ResultReportProps): ReactNode {
  const { state, ...result } = resultOf(run, number);
  const description = useDescription(run, number);
  const levels = useMemo(() => foldableLevels(description).map(({ level }) => level), [description]);
  return <ReportView {...result} {...props} description={description} levels={levels} canFold={state === 'complete'} />;
}
