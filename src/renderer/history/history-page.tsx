import { Download, History, Play } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import type { HistoryEntry } from '../../engine/history/history';
import { msg } from '../../i18n/message';
import { titleOf } from '../../script/script-id';
import { call, saveOffered } from '../host/engine';
import { useCall } from '../host/use-call';
import { useSettings } from '../state/app';
import { openScript } from '../state/tabs';
import { Button } from '../ui/button';
import { Empty } from '../ui/empty';
import { useWords } from '../ui/words';

const OUTCOMES = { done: msg('Done'), failed: msg('Failed'), cancelled: msg('Cancelled') };
const SHOWN_AT_FIRST = 100;

function valuesText({ values }: HistoryEntry): string {
  const given = Object.entries(values).filter(([, value]) => value !== null);
  return given.map(([name, value]) => `${name} = ${[value].flat().join('; ')}`).join(', ');
}

function HistoryRow({ entry, hasReport }: { readonly entry: HistoryEntry; readonly hasReport: boolean }): ReactNode {
  const t = useWords();
  const { locale } = useSettings();
  const { script, values, user, started, milliseconds, rows, outcome } = entry;
  const seconds = (milliseconds / 1000).toLocaleString(locale, { minimumFractionDigits: 1, maximumFractionDigits: 1 });
  const saveReport = async (): Promise<unknown> => saveOffered(await call('history.offerLatestReport', { script }));
  return (
    <tr>
      <td className="nowrap">
        {new Date(started).toLocaleString(locale, { dateStyle: 'medium', timeStyle: 'short' })}
      </td>
      <td title={script}>
        {titleOf(script)}
        <div className="muted">{valuesText(entry)}</div>
      </td>
      <td>
        {user}
        <div className="muted">{entry.connection}</div>
      </td>
      <td className="number">{rows.toLocaleString(locale)}</td>
      <td className="number">{t('{seconds} s', { seconds })}</td>
      <td>
        <span className={`badge ${{ done: 'success', failed: 'error', cancelled: '' }[outcome]}`}>
          {t(OUTCOMES[outcome])}
        </span>
      </td>
      <td className="nowrap">
        <Button look="quiet" icon={Play} onClick={() => openScript(script, { values, runAtOnce: true })}>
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

export default function HistoryPage(): ReactNode {
  const t = useWords();
  const [filter, setFilter] = useState('');
  const [most, setMost] = useState(SHOWN_AT_FIRST);
  const { value } = useCall('history.list', {}, 'history-changed');
  if (!value) return null;
  const { entries, withReport } = value;
  const matching = entries.filter((entry) =>
    `${entry.script} ${valuesText(entry)} ${entry.user}`.toLowerCase().includes(filter.trim().toLowerCase()),
  );
  const latest = new Set(
    withReport.map((name) => entries.find(({ script, outcome }) => script === name && outcome === 'done')),
  );
  return (
    <div className="page">
      <div className="row">
        <h1 className="spacer">{t('Run history')}</h1>
        <input
          type="search"
          aria-label={t('Filter the runs')}
          placeholder={t('Filter the runs')}
          value={filter}
          onChange={({ target }) => setFilter(target.value)}
        />
      </div>
      {matching.length === 0 ? (
        <Empty icon={History}>
          <p>{entries.length > 0 ? t('No run matches.') : t('The reports that you run will be listed here.')}</p>
        </Empty>
      ) : (
        <table className="table">
          <thead>
            <tr>
              <th>{t('When')}</th>
              <th>{t('Script')}</th>
              <th>{t('User')}</th>
              <th className="number">{t('Rows')}</th>
              <th className="number">{t('Took')}</th>
              <th>{t('Outcome')}</th>
              <th>
                <span className="unseen">{t('Actions')}</span>
              </th>
            </tr>
          </thead>
          <tbody>
            {matching.slice(0, most).map((entry) => (
              <HistoryRow key={entry.started + entry.script} entry={entry} hasReport={latest.has(entry)} />
            ))}
          </tbody>
        </table>
      )}
      {matching.length > most && (
        <Button onClick={() => setMost(most + SHOWN_AT_FIRST)}>{t('Show earlier runs')}</Button>
      )}
    </div>
  );
}
