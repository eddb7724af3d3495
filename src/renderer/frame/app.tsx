import './frame.css';
import { memo, useState, type ReactNode } from 'react';
import { InFront, useCommand } from '../commands/use-command';
import { EditorServices } from '../editor/editor-services';
import { desktop } from '../host/engine';
import { LibraryPanel } from '../library/library-panel';
import { ScriptPane } from '../script/script-pane';
import { useIsAdministrator } from '../state/app';
import { useTabs, type Tab } from '../state/tabs';
import { Dialogs } from '../ui/dialog';
import { Guarded } from '../ui/guarded';
import { Toasts } from '../ui/toasts';
import { PAGES } from './pages';
import { StartPage } from './start-page';
import { TabStrip } from './tab-strip';
import { TopBar } from './top-bar';

function contentOf(tab: Tab): ReactNode {
  if (tab.kind === 'script') return <ScriptPane tab={tab} />;
  const { View } = PAGES[tab.page];
  return <View subject={tab.subject} />;
}

/** Tabs behind the front one stay drawn, so that they keep their place in a report. */
const TabBody = memo(function TabBody({ tab, inFront }: { readonly tab: Tab; readonly inFront: boolean }): ReactNode {
  return (
    <div className={inFront ? 'tab-body' : 'tab-body behind'} inert={!inFront}>
      <InFront value={inFront}>
        <Guarded>{contentOf(tab)}</Guarded>
      </InFront>
    </div>
  );
});

export function App(): ReactNode {
  const { tabs, active } = useTabs();
  const isAdministrator = useIsAdministrator();
  const [showsLibrary, setShowsLibrary] = useState(true);
  useCommand('toggleLibrary', () => setShowsLibrary(!showsLibrary));
  useCommand('openFile', desktop && (() => desktop?.openFiles()));
  return (
    <div className="frame">
      <TopBar />
      <LibraryPanel isShown={showsLibrary} show={() => setShowsLibrary(true)} />
      <main>
        <TabStrip />
        <div className="tab-bodies">
          {active === undefined && <StartPage />}
          {tabs.map((tab) => (
            <TabBody key={tab.id} tab={tab} inFront={tab.id === active} />
          ))}
        </div>
      </main>
      {isAdministrator && <EditorServices />}
      <Dialogs />
      <Toasts />
    </div>
  );
}
