import type { ReactNode } from 'react';
import type { PlainError } from '../../i18n/user-error';
import { Banner } from '../ui/banner';
import { sentence, useWords } from '../ui/words';

export function LoadFailure({ error }: { readonly error: PlainError | undefined }): ReactNode {
  const t = useWords();
  if (!error) return null;
  return (
    <div className="view-note">
      <Banner tone="error">{sentence(t(error.reason))}</Banner>
    </div>
  );
}
