import type { RunState } from '../../engine/runs/run-state';
import { reasonOf } from '../../i18n/user-error';
import type { ScriptPart } from '../../script/script-part';
import { call } from '../host/engine';
import { changeTab, scriptTab, scriptTabs, type ScriptTab } from './tabs';

export const isUnderWay = (run: RunState | undefined): boolean =>
  run?.phase === 'connecting' || run?.phase === 'running';

export const isBusy = (tab: ScriptTab): boolean => Boolean(tab.starting) || isUnderWay(tab.run);

export function takeRunState(run: RunState): void {
  const tab = scriptTabs().find((candidate) => candidate.run?.id === run.id);
  if (tab?.run && run.revision > tab.run.revision) changeTab(tab.id, { run });
}

export function forgetRuns(): void {
  for (const { id } of scriptTabs()) changeTab(id, { run: undefined });
}

/** The tab's last report goes even where the new run is refused, so that none stands under values it was not run with. */
export async function runTab(id: string, part?: ScriptPart): Promise<void> {
  const tab = scriptTab(id);
  if (!tab || isBusy(tab)) return;
  const { script, text, typed = {} } = tab;
  changeTab(id, { keep: true, starting: true, runAtOnce: false });
  const outcome: { -readonly [Key in keyof ScriptTab]?: ScriptTab[Key] } = {
    run: undefined,
    faults: {},
    refusal: undefined,
  };
  try {
    const reply = await call('run.start', { script, text, typed, part });
    if (reply.kind === 'started') outcome.run = reply.run;
    else if (reply.kind === 'faults') outcome.faults = reply.faults;
    else outcome.refusal = reply.problems;
  } catch (error) {
    outcome.refusal = [{ message: reasonOf(error) }];
  }
  changeTab(id, { ...outcome, starting: false });
  if (tab.run) void call('run.close', { run: tab.run.id });
  if (!outcome.run) return;
  // Events may have overtaken the reply.
  if (scriptTab(id)) takeRunState(await call('run.state', { run: outcome.run.id }));
  else await call('run.close', { run: outcome.run.id });
}

export async function cancelRun({ run }: ScriptTab): Promise<void> {
  if (run) await call('run.cancel', { run: run.id });
}
