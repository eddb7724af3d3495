import { Hourglass, Search } from 'lucide-react';
import { useContext, useMemo, useRef, useState, type ReactNode } from 'react';
import type { RunState } from '../../engine/window/live-runs/run-state';
import type { LinkTarget } from '../../report/plan/link';
import type { PageChanges } from '../../report/pages/printout';
import { findPattern } from '../../values/find-pattern';
import { InFront, useCommand } from '../commands/use-command';
import { call } from '../host/engine';
import { isUnderWay } from '../state/runs';
import { Empty } from '../ui/empty';
import { useWords } from '../ui/words';
import type { Copier } from './copy';
import { FindBar } from './find-bar';
import { GridView } from './grid-view';
import { ChartsTool, ClassicTool, FoldMenu, OutlineTool, SummaryTool } from './group-tools';
import { stripsOf } from './joined-results';
import { Outline } from './outline';
import { OwnViewBanner } from './own-view-banner';
import { PagesView } from './pages-view';
import type { ReportHandle } from './report-view';
import { foldableLevels, resultOf, ResultReport, useDescription } from './result-report';
import { Tool } from './tool';
import { newSearch, TOP } from './use-find';
import { useOpened } from './use-opened';
import type { OwnViews } from './use-own-views';
import { useReadings } from './use-reading';
import { CopyMenu, ViewSwitch, type View } from './view-tools';

/** A reader's choices that outlast a run. */
export interface Preferences {
  readonly view: View;
  readonly showsOutline: boolean;
  readonly page: PageChanges;
}

interface ResultPaneProps {
  readonly tab: string;
  readonly run: RunState;
  /** More than one where the script puts reports on the same page. */
  readonly numbers: readonly number[];
  readonly preferences: Preferences;
  readonly prefer: (changes: Partial<Preferences>) => void;
  readonly follow: (link: LinkTarget) => void;
  readonly ownViews: OwnViews;
  readonly outputTools: ReactNode;
}

/** One tab's results, with the toolbar, which acts on the result that last had the focus. A view that has been opened stays, so that it keeps its place. */
export function ResultPane({
  tab,
  run,
  numbers,
  preferences,
  prefer,
  follow,
  ownViews,
  outputTools,
}: ResultPaneProps): ReactNode {
  const t = useWords();
  const { view, showsOutline, page } = preferences;
  const [focused, setFocused] = useState<number>();
  const number = numbers.find((own) => own === focused) ?? numbers[0] ?? 0;
  const { name, version, state } = resultOf(run, number);
  const description = useDescription(run, number);
  const readingOf = useReadings(tab, run, numbers, ownViews.nameOf);
  const reading = readingOf(number);
  const [report, grid, findInput] = [useRef<ReportHandle>(null), useRef<Copier>(null), useRef<HTMLInputElement>(null)];
  const opened = useOpened(view);
  const inFront = useContext(InFront);
  const [wanted, setWanted] = useState('');
  const [isFinding, setFinding] = useState(false);
  const pattern = useMemo(() => (isFinding && wanted ? findPattern(wanted) : undefined), [isFinding, wanted]);

  const hasGroups = Boolean(description?.levels.length);

  function find(): void {
    prefer({ view: 'report' });
    setFinding(true);
    findInput.current?.select();
  }
  useCommand('findInReport', find);

  /** Moves the search to the next of the joined results that has the text. */
  async function findInNext(step: -1 | 1): Promise<boolean> {
    const at = numbers.indexOf(number);
    const others = [...numbers.slice(at + 1), ...numbers.slice(0, at)];
    for (const result of step > 0 ? others : others.reverse()) {
      const asked = {
        run: run.id,
        result,
        wanted: newSearch(wanted),
        folds: { chosen: {} },
        from: TOP,
        backwards: false,
      };
      if (!(await call('view.match', asked))) continue;
      setFocused(result);
      return true;
    }
    return false;
  }

  async function switchReport(change: OwnViews['show'], shown: View): Promise<void> {
    await change(number);
    prefer({ view: shown });
    setTimeout(() => report.current?.focus());
  }
  const isJoined = numbers.length > 1;
  const reportOf = (own: number): ReactNode => (
    <ResultReport
      ref={own === number ? report : undefined}
      number={own}
      reading={readingOf(own)}
      {...{ run, isJoined, pattern, follow }}
    />
  );
  const layer = (own: View, content: ReactNode): ReactNode =>
    opened.includes(own) && (
      <div className={own === view ? 'layer' : 'layer behind'} inert={own !== view}>
        <InFront value={inFront && own === view}>{content}</InFront>
      </div>
    );

  return (
    <>
      <div className="toolbar report-tools">
        <ViewSwitch shown={view} show={(chosen) => prefer({ view: chosen })} />
        {view === 'report' && hasGroups && (
          <OutlineTool isShown={showsOutline} show={(shown) => prefer({ showsOutline: shown })} />
        )}
        {view === 'report' && hasGroups && (
          <FoldMenu levels={state === 'complete' ? foldableLevels(description) : []} reading={reading} />
        )}
        {view !== 'grid' && description?.canSummarize && <SummaryTool run={run} isOn={description.summaryOnly} />}
        {view === 'report' && description?.hasCharts && <ChartsTool reading={reading} />}
        <span className="spacer" />
        {view !== 'grid' && <ClassicTool run={run} isOn={description?.look === 'classic'} />}
        <Tool icon={Search} className="minor" name={t('Find')} onClick={find} />
        <CopyMenu view={view} copy={(form) => (view === 'report' ? report : grid).current?.copy(form)} />
        {outputTools}
      </div>
      {description?.isOwnView && view !== 'grid' && (
        <OwnViewBanner tab={tab} name={name} leave={() => void switchReport(ownViews.leave, view)} />
      )}
      <div className="layers">
        {layer(
          'report',
          <div className="report-with-outline">
            {showsOutline && hasGroups && <Outline name={name} version={version} show={reading.showGroup} />}
            <div className="report-column">
              {isFinding && (
                <FindBar
                  key={number}
                  leave={findInNext}
                  inputRef={findInput}
                  name={name}
                  version={version}
                  text={wanted}
                  reading={reading}
                  here={() => report.current?.here()}
                  onChange={setWanted}
                  onClose={() => {
                    setFinding(false);
                    report.current?.focus();
                  }}
                />
              )}
              {isJoined ? (
                <div className="joined-reports">
                  {stripsOf(run.results, numbers).map((strip) => (
                    <div key={strip[0]} className="joined-strip">
                      {strip.map((own) => (
                        <div key={own} className="report-column" onFocus={() => setFocused(own)}>
                          {reportOf(own)}
                        </div>
                      ))}
                    </div>
                  ))}
                </div>
              ) : (
                reportOf(number)
              )}
            </div>
          </div>,
        )}
        {layer(
          'grid',
          description && (
            <GridView
              ref={grid}
              name={name}
              version={version}
              isArriving={state === 'arriving'}
              tab={tab}
              description={description}
              follow={follow}
              showAsReport={() => switchReport(ownViews.show, 'report')}
            />
          ),
        )}
        {view === 'pages' &&
          layer(
            'pages',
            isUnderWay(run) ? (
              <Empty icon={Hourglass}>
                <p>{t('The pages follow when the last row is in.')}</p>
              </Empty>
            ) : (
              <PagesView
                run={run.id}
                layout={run.layout}
                page={page}
                setPage={(changed) => prefer({ page: changed })}
              />
            ),
          )}
      </div>
    </>
  );
}
