import { ChevronDown, FileText, House, LoaderCircle, X } from 'lucide-react';
import { useEffect, useRef, type ReactNode } from 'react';
import { useMenuEntries } from '../commands/menu-bar';
import { useCommand } from '../commands/use-command';
import { tabTitle } from '../script/tab-title';
import { isBusy } from '../state/runs';
import { activate, closeTab, useTabs, type Tab } from '../state/tabs';
import { Button } from '../ui/button';
import { Menu } from '../ui/menu';
import { useWords, type Translate } from '../ui/words';
import { PAGES } from './pages';

const titleOfTab = (tab: Tab, t: Translate): string =>
  tab.kind === 'script' ? tabTitle(tab, t) : t(PAGES[tab.page].title);

function TabHandle({ tab, inFront }: { readonly tab: Tab; readonly inFront: boolean }): ReactNode {
  const t = useWords();
  const ref = useRef<HTMLLIElement>(null);
  const isScript = tab.kind === 'script';
  const title = titleOfTab(tab, t);
  const busy = isScript && isBusy(tab);
  const Icon = isScript ? (busy ? LoaderCircle : FileText) : PAGES[tab.page].icon;
  useEffect(() => {
    if (inFront) ref.current?.scrollIntoView({ inline: 'nearest' });
  }, [inFront]);
  return (
    <li
      ref={ref}
      className={inFront ? 'in-front' : undefined}
      onAuxClick={({ button }) => button === 1 && void closeTab(tab.id)}
    >
      <button type="button" className="tab-name" title={title} aria-current={inFront} onClick={() => activate(tab.id)}>
        <Icon size={14} className={busy ? 'spinning' : undefined} aria-hidden />
        <span className="ellipsis">{title}</span>
        {isScript && tab.dirty && <span className="unsaved" role="img" aria-label={t('not saved')} />}
      </button>
      <Button icon={X} label={t('Close {title}', { title })} onClick={() => void closeTab(tab.id)} />
    </li>
  );
}

export function TabStrip(): ReactNode {
  const t = useWords();
  const { tabs, active } = useTabs();
  const step = (by: number) => () =>
    activate(tabs.at((tabs.findIndex(({ id }) => id === active) + by) % tabs.length)?.id);
  useCommand('closeTab', active !== undefined && (() => closeTab(active)));
  useCommand('nextTab', tabs.length > 0 && step(1));
  useCommand('previousTab', tabs.length > 0 && step(-1));
  const others = tabs.filter(({ id }) => id !== active);
  async function closeOthers(): Promise<void> {
    for (const { id } of others) await closeTab(id);
    activate(active);
  }
  useCommand('closeOtherTabs', others.length > 0 && closeOthers);
  const list = [
    ...tabs.map((tab) => ({ label: titleOfTab(tab, t), checked: tab.id === active, perform: () => activate(tab.id) })),
    // It stands last, where a second Enter cannot choose it by accident.
    ...useMenuEntries(['closeOtherTabs']),
  ];
  return (
    <nav className="tab-strip" aria-label={t('Open tabs')}>
      <ul>
        <li className={active === undefined ? 'home in-front' : 'home'}>
          <button
            type="button"
            className="tab-name"
            title={t('Start page')}
            aria-label={t('Start page')}
            aria-current={active === undefined}
            onClick={() => activate(undefined)}
          >
            <House size={15} aria-hidden />
          </button>
        </li>
        {tabs.map((tab) => (
          <TabHandle key={tab.id} tab={tab} inFront={tab.id === active} />
        ))}
      </ul>
      {tabs.length > 0 && (
        <Menu entries={list} align="end">
          <Button icon={ChevronDown} label={t('List of tabs')} />
        </Menu>
      )}
    </nav>
  );
}
