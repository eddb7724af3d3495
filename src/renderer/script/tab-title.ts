import { isUnsaved, titleOf } from '../../script/script-id';
import type { ScriptTab } from '../state/tabs';
import type { Translate } from '../ui/words';

export function tabTitle({ script }: ScriptTab, t: Translate): string {
  return isUnsaved(script) ? t('New script') : titleOf(script);
}
