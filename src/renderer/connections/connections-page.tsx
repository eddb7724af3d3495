import './connections.css';
import { Plus } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { useIsAdministrator } from '../state/app';
import { connectionInUse, loadConnections, useConnections } from '../state/connections';
import { Button } from '../ui/button';
import { useWords } from '../ui/words';
import { ConnectionForm } from './connection-form';

const NEW = '';

export default function ConnectionsPage(): ReactNode {
  const t = useWords();
  const isAdministrator = useIsAdministrator();
  const { all } = useConnections();
  const [chosen, setChosen] = useState(connectionInUse);
  const listed = chosen === NEW ? undefined : (all.find(({ definition }) => definition.name === chosen) ?? all[0]);
  return (
    <div className="page">
      <h1>{t('Connections')}</h1>
      <div className="connections">
        <div className="connection-list">
          {all.map((entry) => (
            <button
              key={entry.definition.name}
              type="button"
              className="card"
              aria-current={entry === listed}
              onClick={() => setChosen(entry.definition.name)}
            >
              <span className="row">
                <strong className="ellipsis spacer">{entry.definition.name}</strong>
                {entry.inUse && <span className="badge success">{t('in use')}</span>}
              </span>
              <small className="muted ellipsis">{t(entry.description)}</small>
            </button>
          ))}
          {isAdministrator && (
            <Button icon={Plus} aria-pressed={!listed} onClick={() => setChosen(NEW)}>
              {t('New connection')}
            </Button>
          )}
        </div>
        <ConnectionForm
          key={JSON.stringify(listed?.definition)}
          listed={listed}
          onSaved={(name) => void loadConnections().then(() => setChosen(name))}
        />
      </div>
    </div>
  );
}
