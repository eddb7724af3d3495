import './prompts.css';
import { ChevronsDown, ChevronsUp, Play, RotateCcw, Square } from 'lucide-react';
import { useContext, useEffect, useEffectEvent, useRef, useState, type ReactNode } from 'react';
import { shortcutText } from '../commands/keys';
import { InFront } from '../commands/use-command';
import type { ScriptInfo } from '../script/use-script-info';
import { useSettings } from '../state/app';
import { cancelRun, isUnderWay, latestRun, runTab } from '../state/runs';
import { changeTab, scriptTab, type ScriptTab } from '../state/tabs';
import { Button } from '../ui/button';
import { useWords } from '../ui/words';
import { datePresets } from './date-presets';
import { PromptField } from './prompt-field';
import { SavedAnswersMenu } from './saved-answers';

/** One form for the whole script. Enter in any field runs it. */
export function PromptForm({ tab, info }: { readonly tab: ScriptTab; readonly info: ScriptInfo }): ReactNode {
  const t = useWords();
  const { locale } = useSettings();
  const form = useRef<HTMLFormElement>(null);
  const { id, typed = {}, faults, editing } = tab;
  const { parameters, defaults } = info;
  const isRunning = isUnderWay(latestRun(tab));
  const hasFields = parameters.length > 0;
  const [isCollapsed, setCollapsed] = useState(false);
  // A field that is marked as bad must be seen.
  if (isCollapsed && Object.values(faults).some(Boolean)) setCollapsed(false);

  const inFront = useContext(InFront);
  const takeFocus = useEffectEvent(() => {
    // A menu that was opened while the script loaded would close if it lost the focus.
    if (inFront && !editing && !document.querySelector('[role=menu][data-state=open]'))
      form.current?.querySelector<HTMLElement>('input, select, button')?.focus();
  });
  useEffect(() => takeFocus(), []);
  // Only a try at running marks fields as bad, so this never takes the focus from someone who is typing.
  useEffect(() => {
    if (!tab.starting) form.current?.querySelector<HTMLElement>('[aria-invalid=true]')?.focus();
  }, [tab.starting]);

  function setValue(name: string, text: string): void {
    const { typed, faults } = scriptTab(id) ?? tab;
    const changed = { ...typed, [name]: text === defaults[name] ? undefined : text };
    changeTab(id, { typed: changed, faults: { ...faults, [name]: undefined }, keep: true });
  }

  function backToDefaults(): void {
    changeTab(id, { typed: {}, faults: {} });
    // The button is about to be disabled, and would take the focus with it.
    form.current?.querySelector<HTMLElement>(':is(input, select, button):not([hidden] *)')?.focus();
  }

  return (
    <form
      ref={form}
      className={hasFields ? (isCollapsed ? 'prompts collapsed' : 'prompts') : undefined}
      aria-label={t('Prompts')}
      noValidate
      onSubmit={(event) => {
        event.preventDefault();
        void runTab(id);
      }}
      onKeyDown={(event) => {
        if (event.key === 'Escape' && !event.defaultPrevented) void cancelRun(tab);
        if (event.key !== 'Enter' || !(event.target instanceof HTMLSelectElement)) return;
        event.preventDefault();
        void runTab(id);
      }}
    >
      {isCollapsed && (
        <p className="muted spacer">{t('{count|prompt is|prompts are} hidden.', { count: parameters.length })}</p>
      )}
      <div className="prompt-fields" hidden={isCollapsed || !hasFields}>
        {parameters.map((parameter) => (
          <PromptField
            // A drop-down's numbers are spelled in the locale.
            key={`${parameter.name} ${locale}`}
            tab={tab}
            parameter={parameter}
            value={typed[parameter.name] ?? defaults[parameter.name] ?? ''}
            fault={faults[parameter.name]}
            onChange={(text) => setValue(parameter.name, text)}
            onRefuse={(fault) => changeTab(id, { faults: { ...faults, [parameter.name]: fault } })}
            presets={datePresets(parameter, parameters, setValue, t)}
          />
        ))}
      </div>
      <div className="prompt-actions">
        <Button type="submit" look="primary" icon={Play} title={shortcutText('run')} aria-disabled={isRunning}>
          {t('Run')}
        </Button>
        {isRunning && (
          <Button icon={Square} title={shortcutText('cancelRun')} onClick={() => void cancelRun(tab)}>
            {t('Cancel')}
          </Button>
        )}
        {hasFields && !isRunning && (
          <div className="prompt-tools">
            <Button
              icon={RotateCcw}
              label={t('Back to the defaults')}
              disabled={parameters.every(({ name }) => typed[name] === undefined)}
              onClick={backToDefaults}
            />
            <SavedAnswersMenu tab={tab} />
            <Button
              icon={isCollapsed ? ChevronsDown : ChevronsUp}
              label={isCollapsed ? t('Show the prompts') : t('Hide the prompts')}
              onClick={() => setCollapsed(!isCollapsed)}
            />
          </div>
        )}
      </div>
    </form>
  );
}
