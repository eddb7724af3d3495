import type { ReactNode } from 'react';
import type { ScriptTab } from '../state/tabs';
import { Banner } from '../ui/banner';
import { useWords } from '../ui/words';
import { useRedraw } from './use-redraw';

/** Keeps the tab's report in step with its text, and says so where it cannot. */
export function RedrawNotice({ tab }: { readonly tab: ScriptTab }): ReactNode {
  const t = useWords();
  const { needsRun, error, isSlow } = useRedraw(tab);
  if (isSlow) return <Banner tone="info">{t('Redrawing the report…')}</Banner>;
  if (error)
    return <Banner tone="error">{t('The report could not be redrawn: {reason}', { reason: error.reason })}</Banner>;
  if (!needsRun) return null;
  return (
    <Banner tone="info">
      {needsRun === 'sql'
        ? t('The SQL has changed, so the report needs a new run.')
        : t('The prompts have changed, so the report needs a new run.')}
    </Banner>
  );
}
