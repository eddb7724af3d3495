import { useEffect, useState } from 'react';
import type { OutputOf } from '../../engine/api/protocol';
import { isUnsaved } from '../../script/script-id';
import { useCall, type Called } from '../host/use-call';
import { useSettings } from '../state/app';
import { runTab } from '../state/runs';
import { changeTab, type ScriptTab } from '../state/tabs';

export type ScriptInfo = OutputOf<'script.describe'>;

const TYPING_PAUSE_MS = 200;

/** What the engine makes of the tab's script, kept current. It also fills the fields of a tab that has just opened. */
export function useScriptInfo({ id, script, text, typed, values, runAtOnce, run }: ScriptTab): Called<ScriptInfo> {
  const [settled, setSettled] = useState(text);
  useEffect(() => {
    const pause = setTimeout(setSettled, TYPING_PAUSE_MS, text);
    return () => clearTimeout(pause);
  }, [text]);
  const info = useCall(
    'script.describe',
    { script, text: settled ?? (isUnsaved(script) ? '' : undefined), values },
    'library-changed',
  );

  const { reload, isLoading, value } = info;
  const { locale } = useSettings();
  // Defaults such as *TODAY move on, and are spelled in the locale.
  const occasion = `${locale} ${run?.id ?? ''}`;
  const [describedFor, setDescribedFor] = useState(occasion);
  if (describedFor !== occasion) {
    setDescribedFor(occasion);
    reload();
  }

  useEffect(() => {
    if (!value || isLoading) return;
    if (typed === undefined) changeTab(id, { typed: value.remembered });
    else if (runAtOnce) void runTab(id);
  }, [id, value, isLoading, typed, runAtOnce]);
  return info;
}
