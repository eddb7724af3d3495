import type { ReactNode } from 'react';
import { useConnectionInUse } from '../state/connections';
import { isBusy, isUnderWay } from '../state/runs';
import type { ScriptTab } from '../state/tabs';
import { Banner } from '../ui/banner';
import { useWords } from '../ui/words';
import type { ScriptInfo } from './use-script-info';

/** Says where the report is not that of the fields and the connection that stand above it. */
export function StaleNotice({ tab, info }: { readonly tab: ScriptTab; readonly info: ScriptInfo }): ReactNode {
  const t = useWords();
  const inUse = useConnectionInUse();
  const { run, typed, ranWith } = tab;
  if (!run || run.error || !typed || tab.runAtOnce) return null;
  if (run.connection !== inUse && inUse !== undefined)
    return (
      <Banner tone="info">
        {t('This report is from {connection}. Choose Run to see it from {inUse}.', {
          connection: run.connection,
          inUse,
        })}
      </Banner>
    );
  const hasChanged = info.parameters.some(({ name }) => typed[name] !== ranWith?.[name]);
  const hasFault = Object.values(tab.faults).some(Boolean);
  if (hasChanged && hasFault) return <Banner tone="info">{t('This report is for the earlier values.')}</Banner>;
  if (hasChanged && !isBusy(tab))
    return <Banner tone="info">{t('This report is for the earlier values. Choose Run to use the new ones.')}</Banner>;
  const { attempt, refusal } = tab;
  if (attempt?.run.phase === 'connecting')
    return <Banner tone="info">{t('Connecting… This report is still from the earlier run.')}</Banner>;
  const isRefused = Boolean(refusal) || hasFault;
  if (!attempt && (!isRefused || isUnderWay(run))) return null;
  return <Banner tone="info">{t('This report is from the earlier run.')}</Banner>;
}
