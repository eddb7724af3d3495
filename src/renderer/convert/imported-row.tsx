import { memo, type ReactNode } from 'react';
import { openScript } from '../state/tabs';
import { Button } from '../ui/button';
import { sentence, useWords } from '../ui/words';
import type { Imported } from './import-file';

export const ImportedRow = memo(function ImportedRow({ file, name, notes }: Imported): ReactNode {
  const t = useWords();
  return (
    <tr>
      <td>{file}</td>
      <td>
        {name === undefined ? (
          <span className="badge error">{t('Refused')}</span>
        ) : notes.length > 0 ? (
          <span className="badge warning">{t('To check')}</span>
        ) : (
          <span className="badge success">{t('Converted')}</span>
        )}
      </td>
      <td>
        {name !== undefined && <strong>{name}</strong>}
        {notes.map((note, at) => (
          <p key={at}>{sentence(t(note))}</p>
        ))}
      </td>
      <td className="number">
        {name !== undefined && (
          <Button aria-label={t('Open {name}', { name })} onClick={() => openScript(name, { editing: true })}>
            {t('Open')}
          </Button>
        )}
      </td>
    </tr>
  );
});
