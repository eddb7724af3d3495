import { useEffect, useEffectEvent, useRef, useState } from 'react';
import type { RunState } from '../../engine/window/live-runs/run-state';
import { call } from '../host/engine';
import { isUnderWay } from '../state/runs';
import { chooseInGrid, gridChoicesOf, isArranged, useChoicesOfTab, viewOf, type GridChoices } from './grid-choices';

/** The readers' views of a run's results. Once a grid is shown as a report, that report follows it, over later runs too. */
export interface OwnViews {
  /** Tells one view of a result from another. It is empty for the whole report, and undefined until the view is made. */
  readonly nameOf: (result: number) => string | undefined;
  /** False while Send would take other rows than the screen shows. */
  readonly isCurrent: boolean;
  readonly show: (result: number) => Promise<void>;
  readonly leave: (result: number) => Promise<void>;
  /** Makes the run what the screen shows, before it is printed or saved. */
  readonly prepare: () => Promise<void>;
}

export function useOwnViews(tab: string, run: RunState, isInGrid: boolean): OwnViews {
  const choices = useChoicesOfTab(tab);
  const [names, setNames] = useState<Partial<Record<number, string>>>({});
  const [waiting, setWaiting] = useState(0);
  /** `names` as the work in the queue must see it, which is before the next render. */
  const made = useRef(names);
  const queue = useRef(Promise.resolve());
  const results = [...run.results.keys()];

  /** Changes go one after another, because a new layout overtakes the one that is under way. */
  function inTurn(work: () => Promise<void>): Promise<void> {
    setWaiting((count) => count + 1);
    const done = queue.current.then(work).finally(() => setWaiting((count) => count - 1));
    queue.current = done.catch(() => undefined);
    return done;
  }

  function note(result: number, name?: string): void {
    made.current = { ...made.current, [result]: name };
    setNames(made.current);
  }

  async function leave(result: number): Promise<void> {
    await call('view.setOwnView', { run: run.id, result });
    chooseInGrid(tab, result, { isReport: false });
    note(result);
  }

  async function make(result: number): Promise<void> {
    const { columns, allowsOwnView, isOwnView } = await call('view.describe', {
      run: run.id,
      result,
      layout: run.layout,
    });
    const keys = columns.map(({ key }) => key);
    const view = viewOf(gridChoicesOf(tab, result), keys);
    // A cancelled run has no view, and the next run has it again.
    if (!allowsOwnView) return note(result, '');
    if (!isArranged(view)) return leave(result);
    chooseInGrid(tab, result, { isReport: true });
    const name = JSON.stringify(view);
    try {
      if (!isOwnView || name !== made.current[result]) await call('view.setOwnView', { run: run.id, result, view });
    } catch (error) {
      await leave(result);
      throw error;
    }
    note(result, name);
  }

  const isDue = (own?: GridChoices): boolean => Boolean(own && (own.isReport || (isInGrid && isArranged(own))));
  const due = results.filter((result) => isDue(choices[result]));
  const prepare = (): Promise<void> =>
    inTurn(async () => {
      // The reader may have left a view while this waited for its turn.
      for (const result of due) if (isDue(gridChoicesOf(tab, result))) await make(result);
    });

  const catchUp = useEffectEvent(() => void prepare());
  const mustFollow = !isUnderWay(run) && !isInGrid && due.length > 0;
  // An edit of the script lays the run out anew without its views.
  useEffect(() => (mustFollow ? catchUp() : undefined), [mustFollow, run.layout]);

  return {
    nameOf: (result) => (choices[result]?.isReport ? names[result] : ''),
    isCurrent: due.length === 0 || (!isInGrid && waiting === 0),
    show: (result) => inTurn(() => make(result)),
    leave: (result) => inTurn(() => leave(result)),
    prepare,
  };
}
