import { ArrowDown, CloudOff, KeyRound, RefreshCw, ShieldAlert, TriangleAlert, type LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';
import { msg, type Message } from '../../i18n/message';
import { useWords } from '../ui/words';
import { catchUp, openRepository } from './follow-repository';
import { useRepository } from './state';
import { isIncoming } from './wording';

interface Note {
  readonly icon: LucideIcon;
  readonly text: Message;
  readonly tone?: 'error';
  readonly perform?: () => unknown;
}

function useNote(): Note | undefined {
  const { obstacle, states, work } = useRepository();
  if (work) return { icon: RefreshCw, text: work };
  if (obstacle?.kind === 'away') {
    return { icon: CloudOff, text: msg('The repository cannot be reached. You work from your copy.') };
  }
  if (obstacle?.kind === 'changed-host-key') {
    return { icon: ShieldAlert, tone: 'error', text: msg('Updates are stopped: the server’s host key has changed.') };
  }
  if (obstacle) {
    const text =
      obstacle.kind === 'new-host-key' ? msg('Confirm the server to get updates') : msg('Sign on to get updates');
    return { icon: KeyRound, text, perform: () => catchUp(true) };
  }
  const all = [...(states?.values() ?? [])];
  const conflicts = all.filter(({ state }) => state === 'conflict').length;
  if (conflicts > 0) {
    return { icon: TriangleAlert, text: msg('{count|conflict|conflicts} to resolve', { count: conflicts }) };
  }
  const count = all.filter(({ state }) => isIncoming(state)).length;
  return count > 0 ? { icon: ArrowDown, text: msg('{count|update|updates} to import', { count }) } : undefined;
}

/** A quiet line under the library, while there is something to say about the repository. */
export function LibraryNote(): ReactNode {
  const t = useWords();
  const note = useNote();
  if (!note) return null;
  const { icon: Icon, text, tone = '', perform = openRepository } = note;
  return (
    <button type="button" className={`library-note ${tone}`} onClick={() => perform()}>
      <Icon size={15} aria-hidden />
      {t(text)}
    </button>
  );
}
