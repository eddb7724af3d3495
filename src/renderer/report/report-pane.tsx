import './report.css';
import './lines.css';
import './paper.css';
import './typeset.css';
import * as Tabs from '@radix-ui/react-tabs';
import { Hourglass } from 'lucide-react';
import { useCallback, useContext, useEffect, useMemo, useState, type ReactNode } from 'react';
import { create } from 'zustand';
import type { RunState } from '../../engine/window/live-runs/run-state';
import type { LinkTarget } from '../../report/plan/link';
import { InFront, useCommand } from '../commands/use-command';
import { call } from '../host/engine';
import { keepPageSetup, usePageSetup } from '../state/page-setups';
import { isUnderWay } from '../state/runs';
import { useDeliveryTools } from '../mail/use-delivery-tools';
import { openScript, type ScriptTab } from '../state/tabs';
import { stepZoom } from '../state/zoom';
import { Banner } from '../ui/banner';
import { Button } from '../ui/button';
import { Empty } from '../ui/empty';
import { useWords } from '../ui/words';
import { DoubtAlert } from './doubt-alert';
import { tabsOf } from './joined-results';
import { Messages } from './messages';
import { OutputTools } from './output-tools';
import { ResultPane, type Preferences } from './result-pane';
import { MESSAGES, ResultTabs } from './result-tabs';
import { RunAlert } from './run-alert';
import { RunStatus } from './run-status';
import { SumSlot } from './selection-sum';
import { useOpened } from './use-opened';
import { useOutput } from './use-output';
import { useOwnViews } from './use-own-views';

interface ReportPaneProps {
  readonly tab: ScriptTab;
  readonly run: RunState;
}

const AT_FIRST: Preferences = { view: 'report', showsOutline: false, page: {} };

/** By tab. */
const usePreferences = create<Readonly<Partial<Record<string, Preferences>>>>(() => ({}));

function RunPane({ tab, run }: ReportPaneProps): ReactNode {
  const t = useWords();
  const { id, results, messages } = run;
  const inFront = useContext(InFront);
  const ofTab = usePreferences((all) => all[tab.id]) ?? AT_FIRST;
  const page = usePageSetup(tab.script);
  const preferences = useMemo(() => ({ ...ofTab, page }), [ofTab, page]);
  const prefer = (changes: Partial<Preferences>): void => {
    if (changes.page) keepPageSetup(tab.script, changes.page);
    usePreferences.setState({ [tab.id]: { ...preferences, ...changes } });
  };
  const isRunning = isUnderWay(run);
  const [chosen, choose] = useState<string>();
  const tabs = tabsOf(results, preferences.view === 'grid');
  const shown = String(tabs.find((numbers) => numbers.includes(Number(chosen ?? 0)))?.[0] ?? MESSAGES);
  const opened = useOpened(shown);
  const [sumSlot, setSumSlot] = useState<HTMLElement | null>(null);

  const ownViews = useOwnViews(tab.id, run, preferences.view === 'grid');
  const output = useOutput(id, preferences.page, ownViews.prepare);
  const canOutput = !isRunning && !output.isBusy;
  const delivery = useDeliveryTools(tab, id, preferences.page, canOutput && ownViews.isCurrent);
  useCommand('savePdf', canOutput && (() => output.save('pdf')));
  useCommand('print', canOutput && output.print);
  useCommand('zoomIn', () => stepZoom(1));
  useCommand('zoomOut', () => stepZoom(-1));
  useCommand('zoomReset', () => stepZoom(0));
  useEffect(() => () => void call('view.release', { run: id }).catch(() => undefined), [id]);

  const follow = useCallback(
    ({ script, parameters: values }: LinkTarget) => {
      void call('view.followLink', { run: id, script }).then((target) =>
        openScript(target, { cameFrom: tab.id, values, runAtOnce: true }),
      );
    },
    [id, tab.id],
  );

  const layer = (value: string, content: ReactNode): ReactNode => (
    <Tabs.Content
      key={value}
      value={value}
      forceMount
      tabIndex={-1}
      className={value === shown ? 'layer' : 'layer behind'}
      inert={value !== shown}
    >
      <InFront value={inFront && value === shown}>
        <SumSlot value={sumSlot}>{opened.includes(value) && content}</SumSlot>
      </InFront>
    </Tabs.Content>
  );
  const showMessages = shown === MESSAGES ? undefined : () => choose(MESSAGES);
  const outputTools = (
    <>
      <OutputTools output={output} disabled={!canOutput} />
      {delivery.buttons}
    </>
  );
  return (
    <Tabs.Root className="report-pane" value={shown} onValueChange={choose}>
      {delivery.dialog}
      <RunAlert run={run} showMessages={showMessages} />
      <DoubtAlert doubts={run.doubts} showMessages={showMessages} />
      <div className="layers">
        {tabs.map((numbers) =>
          layer(
            String(numbers[0]),
            <ResultPane tab={tab.id} {...{ run, numbers, preferences, prefer, follow, ownViews, outputTools }} />,
          ),
        )}
        {layer(
          MESSAGES,
          shown !== MESSAGES ? null : isRunning && !chosen && messages.length <= 1 ? (
            <Empty icon={Hourglass}>
              <p>{t('Waiting for the database…')}</p>
            </Empty>
          ) : (
            <Messages tab={tab.id} messages={messages} />
          ),
        )}
      </div>
      {output.task && (
        <Banner tone="info" actions={<Button onClick={output.task.cancel}>{t('Stop')}</Button>}>
          {t(output.task.progress)}
        </Banner>
      )}
      <div className="report-foot">
        <ResultTabs run={run} tabs={tabs} />
        <RunStatus sumRef={setSumSlot} run={run} />
      </div>
    </Tabs.Root>
  );
}

/** A run's results and messages. Each run starts at its top. */
export function ReportPane({ tab, run }: ReportPaneProps): ReactNode {
  return <RunPane key={run.id} tab={tab} run={run} />;
}
