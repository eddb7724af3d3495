import { ChevronDown, ChevronUp, X } from 'lucide-react';
import { useEffect, useEffectEvent, useRef, useState, type ReactNode, type Ref } from 'react';
import type { Match } from '../../engine/view/search';
import type { ResultName } from '../../engine/view/views';
import { call } from '../host/engine';
import { useCall } from '../host/use-call';
import { useSettings } from '../state/app';
import { Button } from '../ui/button';
import { sentence, useWords } from '../ui/words';
import type { ReportHandle } from './report-view';
import type { Reading } from './use-reading';

interface FindBarProps {
  readonly inputRef: Ref<HTMLInputElement>;
  readonly name: ResultName;
  readonly version: string;
  readonly text: string;
  readonly reading: Reading;
  readonly here: () => ReturnType<ReportHandle['here']> | undefined;
  readonly onChange: (text: string) => void;
  readonly onClose: () => void;
}

const TYPING_PAUSE_MS = 120;

export function FindBar({ inputRef, name, version, text, reading, here, onChange, onClose }: FindBarProps): ReactNode {
  const t = useWords();
  const { locale } = useSettings();
  const [settled, setSettled] = useState('');
  const [current, setCurrent] = useState<{ readonly text: string; readonly match?: Match }>();
  /** Steps are taken one after the other, each from the match before, however fast the key is pressed. */
  const walk = useRef<{ text: string; steps: number; last: Promise<Match | undefined> }>(undefined);
  const {
    value: tally,
    error,
    isLoading,
    reload,
  } = useCall('view.countMatches', settled ? { ...name, text: settled } : undefined);

  function go(step: -1 | 0 | 1): void {
    if (!text) return;
    const isNew = walk.current?.text !== text;
    const own = walk.current && !isNew ? walk.current : { text, steps: 0, last: Promise.resolve(undefined) };
    const isQueued = own.steps++ > 0;
    walk.current = own;
    setSettled(text);
    const seek = async (last: Match | undefined): Promise<Match | undefined> => {
      if (walk.current !== own) return undefined;
      const start = (isQueued && last ? { ...last.place, cell: last.cell } : here()) ?? { row: -1, part: 0, offset: 0 };
      const from = { ...start, cell: (start.cell ?? -1) + (step > 0 && !isNew ? 1 : 0) };
      const match = await call('view.match', { ...name, text, folds: reading.folds, from, backwards: step < 0 });
      if (walk.current !== own) return undefined;
      setCurrent({ text, match });
      if (match) reading.showMatch(match);
      return match;
    };
    own.last = own.last
      .catch(() => undefined)
      .then(seek)
      .finally(() => setTimeout(() => own.steps--, 200));
  }

  const start = useEffectEvent(() => (text ? walk.current?.text !== text && go(0) : setSettled('')));
  useEffect(() => {
    if (walk.current?.text !== text) walk.current = undefined;
    const pause = setTimeout(() => start(), TYPING_PAUSE_MS);
    return () => clearTimeout(pause);
  }, [text]);
  useEffect(() => () => void (walk.current = undefined), []);
  const countAgain = useEffectEvent(reload);
  useEffect(() => countAgain(), [version]);
  useEffect(() => void (tally?.more && countAgain()), [tally]);

  const number = current?.text === text && current.match ? (current.match.number + 1).toLocaleString(locale) : '';
  const count = `${(tally?.count ?? 0).toLocaleString(locale)}${tally?.more ? '…' : ''}`;
  const isNone = tally?.count === 0 && !tally.more;
  const said = isNone
    ? t('No matches')
    : number
      ? t('{number} of {count}', { number, count })
      : t('Found: {count}', { count });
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
        onChange={({ target }) => onChange(target.value)}
        onKeyDown={({ key, shiftKey }) => key === 'Enter' && go(shiftKey ? -1 : 1)}
      />
      <span className={`find-count ${isNone || error ? 'none' : ''}`} aria-live="polite">
        {error ? sentence(t(error.reason)) : text && settled === text && !isLoading && said}
      </span>
      <Button icon={ChevronUp} label={t('Previous match')} disabled={!text || isNone} onClick={() => go(-1)} />
      <Button icon={ChevronDown} label={t('Next match')} disabled={!text || isNone} onClick={() => go(1)} />
      <Button icon={X} label={t('Close find')} onClick={onClose} />
    </div>
  );
}
