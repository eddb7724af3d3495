import { ChevronDown, Database } from 'lucide-react';
import type { ReactNode } from 'react';
import { useCommand } from '../commands/use-command';
import { call } from '../host/engine';
import { useConnections } from '../state/connections';
import { openPage } from '../state/tabs';
import { Button } from '../ui/button';
import { Menu } from '../ui/menu';
import { useWords } from '../ui/words';

export function ConnectionSwitch(): ReactNode {
  const t = useWords();
  const { all } = useConnections();
  useCommand('connections', () => openPage('connections'));
  const current = all.find(({ inUse }) => inUse);
  const name = current?.definition.name ?? t('No connection');
  const entries = all.map(({ definition: { name, readOnly }, inUse }) => ({
    label: name,
    aside: readOnly ? t('read-only') : undefined,
    checked: inUse,
    perform: () => call('connection.use', { name }),
  }));
  return (
    <Menu
      align="end"
      entries={[...entries, { label: t('Connections…'), group: 1, perform: () => openPage('connections') }]}
    >
      <Button
        icon={Database}
        className="connection-switch"
        aria-label={t('Connection: {name}', { name })}
        title={current && t(current.description)}
      >
        <strong className="ellipsis">{name}</strong>
        {current?.definition.readOnly && <span className="badge">{t('read-only')}</span>}
        <ChevronDown size={14} aria-hidden />
      </Button>
    </Menu>
  );
}
