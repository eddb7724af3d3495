import type { ReactNode } from 'react';
import type { RunState } from '../../engine/runs/run-state';
import { useCall } from '../host/use-call';
import type { ScriptTab } from '../state/tabs';
import { useWords } from '../ui/words';

export function ReportPane({ run }: { readonly tab: ScriptTab; readonly run: RunState }): ReactNode {
  const t = useWords();
  const { value: lines } = useCall('view.start', { run: run.id, revision: run.revision });
  return (
    <>
      <pre role="document" aria-label={t('Report')} tabIndex={0} style={{ flex: 1, overflow: 'auto', margin: 16 }}>
        {lines?.map((line, at) => (
          <div key={at}>{line || ' '}</div>
        ))}
      </pre>
      <p role="status">{t(run.summary)}</p>
    </>
  );
}
