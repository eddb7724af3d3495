import type { ReactNode } from 'react';
import type { RunState } from '../../engine/runs/run-state';
import type { ScriptTab } from '../state/tabs';
import { useWords } from '../ui/words';

export function ReportPane({ run }: { readonly tab: ScriptTab; readonly run: RunState }): ReactNode {
  return <p role="status">{useWords()(run.summary)}</p>;
}
