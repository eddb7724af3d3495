import { useEffect, useEffectEvent, useState } from 'react';
import type { RunState } from '../../engine/window/live-runs/run-state';
import type { Folds, Group } from '../../engine/window/view/folds';
import type { KeptFolds } from '../../engine/window/view/kept-folds';
import type { OutlineItem } from '../../engine/window/view/listers';
import type { Target } from '../../engine/window/view/report-view';
import type { Match } from '../../engine/window/view/search';
import { call } from '../host/engine';
import type { Aim } from './use-listing';

interface ReadingState {
  readonly folds: Folds;
  /** The cursor goes there too. */
  readonly jump?: Aim<Target> & { readonly cell?: number };
}

/** What a reader has folded in one result, and where they have asked to go. */
export interface Reading extends ReadingState {
  /** The group's first line then stands so many lines below the top. */
  readonly toggle: (group: Group, below?: number) => void;
  /** Folds the groups from this level down. Without a level, it unfolds everything. */
  readonly foldFrom: (level?: number) => void;
  readonly toggleCharts: () => void;
  readonly showGroup: (group: OutlineItem) => void;
  readonly showMatch: (match: Match) => void;
}

const startOf = ({ row, level }: Group): Target => ({ place: { row, part: 0, offset: 0 }, level });

export const withChosen = (folds: Folds, ids: readonly string[], folded: boolean): Folds => ({
  ...folds,
  chosen: { ...folds.chosen, ...Object.fromEntries(ids.map((id) => [id, folded])) },
});

const UNREAD: ReadingState = { folds: { chosen: {} } };

/** The folds of each tab's results, for the next run. One that could not be named is forgotten. */
const kept = new Map<string, Promise<KeptFolds | undefined>>();

/**
 * Gives the reading of each result by its number. A result that is complete takes over the folds of the run before.
 * Each of a reader's views has other groups, and so folds of its own; `viewName` is `OwnViews.nameOf`.
 */
export function useReadings(
  tab: string,
  run: RunState,
  numbers: readonly number[],
  viewName: (result: number) => string | undefined,
): (result: number) => Reading {
  const [all, setAll] = useState<Partial<Record<string, ReadingState>>>({});
  const keyOf = (result: number): string => `${tab} ${result} ${viewName(result)}`;
  const complete = numbers.filter(
    (result) => run.results[result]?.state.kind === 'complete' && viewName(result) !== undefined,
  );

  const restore = useEffectEvent(async (result: number) => {
    const key = keyOf(result);
    const old = await kept.get(key);
    const folds = old && (await call('view.restoreFolds', { run: run.id, result, kept: old }).catch(() => undefined));
    // What the reader has folded meanwhile wins.
    if (folds) setAll((now) => ({ [key]: { folds }, ...now }));
  });
  const restoreAll = useEffectEvent(() => complete.forEach((result) => all[keyOf(result)] ?? void restore(result)));
  const ready = complete.map(keyOf).join();
  useEffect(() => restoreAll(), [ready]);

  const keep = useEffectEvent(() => {
    for (const result of complete) {
      const folds = all[keyOf(result)]?.folds;
      if (!folds) continue;
      kept.set(
        keyOf(result),
        call('view.keepFolds', { run: run.id, result, folds }).catch(() => undefined),
      );
    }
  });
  const folded = JSON.stringify(numbers.map((result) => all[keyOf(result)]?.folds));
  useEffect(() => keep(), [folded]);

  return (result) => {
    const key = keyOf(result);
    return readingOf(all[key] ?? UNREAD, (change) => setAll((old) => ({ ...old, [key]: change(old[key] ?? UNREAD) })));
  };
}

function readingOf(state: ReadingState, setState: (change: (old: ReadingState) => ReadingState) => void): Reading {
  const go = (ids: readonly string[], folded: boolean, jump: ReadingState['jump']): void =>
    setState(({ folds }) => ({ folds: withChosen(folds, ids, folded), jump }));
  return {
    ...state,
    toggle: (group, below) => go([group.id], !group.folded, { target: startOf(group), below }),
    foldFrom: (depth) => setState(({ folds }) => ({ folds: { ...folds, depth, chosen: {} } })),
    toggleCharts: () => setState(({ folds }) => ({ folds: { ...folds, hidesCharts: !folds.hidesCharts } })),
    showGroup(group) {
      const { depth, chosen } = state.folds;
      const ids = [...group.within, group.id].filter((id) => chosen[id] ?? depth !== undefined);
      // The view moves it out from under the headers.
      go(ids, false, { target: startOf(group), below: 0 });
    },
    showMatch: ({ place, cell, hiddenBy }) => go(hiddenBy, false, { target: { place }, cell }),
  };
}
