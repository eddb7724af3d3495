import { useEffect, useState } from 'react';
import type { Staleness } from '../../engine/design/redraws';
import { plainError, type PlainError } from '../../i18n/user-error';
import { call } from '../host/engine';
import type { ScriptTab } from '../state/tabs';

const TYPING_PAUSE_MS = 120;

interface Redrawn {
  readonly needsRun?: Staleness;
  readonly error?: PlainError;
}

/** Redraws the tab's report whenever its text changes, and tells what only a new run could show. */
export function useRedraw({ script, text, run }: ScriptTab): Redrawn {
  const [latest, setLatest] = useState<Redrawn & { readonly run?: string }>({});
  const id = run?.ended === undefined || run.error ? undefined : run.id;
  useEffect(() => {
    if (id === undefined || text === undefined) return undefined;
    let isWanted = true;
    const take = (redrawn: Redrawn): unknown => isWanted && setLatest({ ...redrawn, run: id });
    const pause = setTimeout(() => {
      call('design.redraw', { run: id, script, text }).then(take, (error: unknown) =>
        take({ error: plainError(error) }),
      );
    }, TYPING_PAUSE_MS);
    return () => {
      isWanted = false;
      clearTimeout(pause);
    };
  }, [id, script, text]);
  return latest.run === id && text !== undefined ? latest : {};
}
