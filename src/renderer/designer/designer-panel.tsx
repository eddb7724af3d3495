import type { ReactNode } from 'react';
import type { ScriptTab } from '../state/tabs';

export default function DesignerPanel({ tab }: { readonly tab: ScriptTab }): ReactNode {
  return tab.script;
}
