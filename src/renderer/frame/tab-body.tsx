import { memo, useEffect, useRef, type ReactNode } from 'react';
import { InFront } from '../commands/use-command';
import { ScriptPane } from '../script/script-pane';
import type { Tab } from '../state/tabs';
import { Guarded } from '../ui/guarded';
import { PAGES } from './pages';

function contentOf(tab: Tab): ReactNode {
  if (tab.kind === 'script') return !tab.isAsleep && <ScriptPane tab={tab} />;
  const { View } = PAGES[tab.page];
  return <View subject={tab.subject} />;
}

const isFocusLost = ({ activeElement, body } = document): boolean =>
  activeElement === body || Boolean(activeElement?.closest('[inert]'));

const firstPrompt = (body: HTMLElement | null): HTMLElement | null | undefined =>
  body?.querySelector<HTMLElement>('.script-pane form :is(input, select, button):not([hidden] *)');

/** Tabs behind the front one stay drawn, so that they keep their place in a report. Each keeps its focus too. */
export const TabBody = memo(function TabBody({
  tab,
  inFront,
}: {
  readonly tab: Tab;
  readonly inFront: boolean;
}): ReactNode {
  const body = useRef<HTMLDivElement>(null);
  const focused = useRef<HTMLElement>(null);
  // A pane that closes takes the focus with it.
  const panes = tab.kind === 'script' ? `${tab.editing} ${Boolean(tab.designing)} ${tab.building === undefined}` : '';
  useEffect(() => {
    if (!inFront) return;
    for (const element of [focused.current, firstPrompt(body.current), body.current])
      if (isFocusLost()) element?.focus({ preventScroll: true });
  }, [inFront, panes]);
  // A button such as Save is disabled while it works, and the browser then drops its focus.
  useEffect(() => {
    const observer = new MutationObserver((changes) => {
      if (isFocusLost() && changes.some(({ target }) => target === focused.current))
        focused.current?.focus({ preventScroll: true });
    });
    if (inFront && body.current) observer.observe(body.current, { subtree: true, attributeFilter: ['disabled'] });
    return () => observer.disconnect();
  }, [inFront]);
  const summons = tab.kind === 'script' ? tab.summons : undefined;
  useEffect(() => {
    if (!summons) return;
    const editor = focused.current?.closest('.monaco-editor') ? focused.current : null;
    for (const element of [editor, firstPrompt(body.current), body.current])
      if (!body.current?.contains(document.activeElement)) element?.focus({ preventScroll: true });
  }, [summons]);
  return (
    <div
      ref={body}
      className={inFront ? 'tab-body' : 'tab-body behind'}
      inert={!inFront}
      tabIndex={-1}
      onFocus={({ target }) => void (focused.current = target)}
    >
      <InFront value={inFront}>
        <Guarded>{contentOf(tab)}</Guarded>
      </InFront>
    </div>
  );
});
