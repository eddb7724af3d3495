import { ChevronDown, ChevronUp, X } from 'lucide-react';
import type { ReactNode, Ref } from 'react';
import { useSettings } from '../state/app';
import { Button } from '../ui/button';
import { sentence, useWords } from '../ui/words';
import { useFind, type FindOptions } from './use-find';

interface FindBarProps extends FindOptions {
  readonly inputRef: Ref<HTMLInputElement>;
  readonly onChange: (text: string) => void;
  readonly onClose: () => void;
}

export function FindBar({ inputRef, onChange, onClose, ...options }: FindBarProps): ReactNode {
  const t = useWords();
  const { locale } = useSettings();
  const { text } = options;
  const { tally, match, error, go } = useFind(options);
  const isNone = tally?.count === 0 && !tally.more;

  function outcome(): string {
    if (error) return sentence(t(error.reason));
    if (!tally) return '';
    if (!match)
      return isNone
        ? t('No matches')
        : tally.more
          ? t('Searching…')
          : t('{count|match|matches}', { count: tally.count });
    const count = `${Math.max(tally.count, match.number + 1).toLocaleString(locale)}${tally.more ? '…' : ''}`;
    return t('{number} of {count}', { number: (match.number + 1).toLocaleString(locale), count });
  }

  return (
    <div
      className="find-bar"
      role="search"
      aria-label={t('Find in the report')}
      onKeyDown={({ key }) => key === 'Escape' && onClose()}
    >
      <input
        ref={inputRef}
        autoFocus
        aria-label={t('Find in the report')}
        placeholder={t('Find in the report')}
        maxLength={1000}
        value={text}
        onFocus={({ target }) => target.select()}
        onChange={({ target }) => onChange(target.value)}
        onKeyDown={({ key, shiftKey }) => key === 'Enter' && go(shiftKey ? -1 : 1)}
      />
      <span className={isNone || error ? 'find-count none' : 'find-count'} aria-live="polite">
        {outcome()}
      </span>
      <Button icon={ChevronUp} label={t('Previous match')} disabled={!text || isNone} onClick={() => go(-1)} />
      <Button icon={ChevronDown} label={t('Next match')} disabled={!text || isNone} onClick={() => go(1)} />
      <Button icon={X} label={t('Close find')} onClick={onClose} />
    </div>
  );
}
