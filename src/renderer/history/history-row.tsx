import { Download, Play } from 'lucide-react';
import type { ReactNode } from 'react';
import type { HistoryEntry } from '../../engine/window/history/history';
import { msg } from '../../i18n/message';
import { answersText } from '../../report/plan/plan-presentation';
import { isInLibrary, titleOf } from '../../script/script-id';
import { call, saveOffered } from '../host/engine';
import { useSettings } from '../state/app';
import { useLibrary } from '../state/library';
import { openScript } from '../state/tabs';
import { Button } from '../ui/button';
import { useMoment } from '../ui/use-moment';
import { sentence, useWords } from '../ui/words';

const OUTCOMES = { done: msg('Done'), failed: msg('Failed'), cancelled: msg('Cancelled') };

export function valuesText({ values, labelled }: HistoryEntry): string {
  if (labelled) return answersText(labelled);
  const given = Object.entries(values).filter(([, value]) => value !== null);
  return given.map(([name, value]) => `${name} = ${[value].flat().join('; ')}`).join(', ');
}

export function HistoryRow({
  entry,
  hasReport,
}: {
  readonly entry: HistoryEntry;
  readonly hasReport: boolean;
}): ReactNode {
  const t = useWords();
  const moment = useMoment();
  const { locale } = useSettings();
  const { script, values, user, started, milliseconds, rows, outcome } = entry;
  const isGone = useLibrary(({ scripts }) => isInLibrary(script) && scripts?.every(({ name }) => name !== script));
  const seconds = (milliseconds / 1000).toLocaleString(locale, { minimumFractionDigits: 1, maximumFractionDigits: 1 });
  const saveReport = async (): Promise<unknown> => saveOffered(await call('history.offerLatestReport', { script }));
  return (
    <tr>
      <td>{moment(started)}</td>
      <td title={script}>
        {titleOf(script)}
        <div className="muted">{valuesText(entry)}</div>
      </td>
      <td className="minor">
        {user}
        <div className="muted">{entry.connection}</div>
      </td>
      <td className="number">{rows.toLocaleString(locale)}</td>
      <td className="number minor">{t('{seconds} s', { seconds })}</td>
      <td>
        <span className={`badge ${{ done: 'success', failed: 'error', cancelled: '' }[outcome]}`}>
          {t(OUTCOMES[outcome])}
        </span>
      </td>
      <td className="nowrap">
        <Button
          look="quiet"
          icon={Play}
          disabled={isGone}
          title={isGone ? sentence(t('the script’s file is no longer there')) : undefined}
          onClick={() => openScript(script, { values, runAtOnce: true })}
        >
          {t('Run again')}
        </Button>
        {hasReport && (
          <Button
            icon={Download}
            label={t('Save the latest text report of this script')}
            onClick={() => void saveReport()}
          />
        )}
      </td>
    </tr>
  );
}
