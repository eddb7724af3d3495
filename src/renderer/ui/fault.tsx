import type { ReactNode } from 'react';
import type { Called } from '../host/use-call';
import { Banner } from './banner';
import { Button } from './button';
import { sentence, useWords } from './words';

/** Why a call has failed, if it has. */
export function Fault({ of }: { readonly of: Pick<Called<unknown>, 'error' | 'reload'> }): ReactNode {
  const t = useWords();
  if (!of.error) return null;
  return (
    <Banner tone="error" actions={<Button onClick={of.reload}>{t('Try again')}</Button>}>
      {sentence(t(of.error.reason))}
    </Banner>
  );
}
