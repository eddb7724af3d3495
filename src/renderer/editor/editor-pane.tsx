import type { ReactNode } from 'react';
import type { Problem } from '../../script/problem';
import type { ScriptTab } from '../state/tabs';

export default function EditorPane({
  tab,
}: {
  readonly tab: ScriptTab;
  readonly problems: readonly Problem[];
}): ReactNode {
  return tab.text;
}
