import './history.css';
import { History } from 'lucide-react';
import { useContext, useEffect, useRef, useState, type ReactNode } from 'react';
import { foldForSearch } from '../../values/find-pattern';
import { InFront } from '../commands/use-command';
import { useCall } from '../host/use-call';
import { ActionsHeading } from '../ui/actions-heading';
import { Button } from '../ui/button';
import { Empty } from '../ui/empty';
import { Fault } from '../ui/fault';
import { SearchInput } from '../ui/search-input';
import { useWords } from '../ui/words';
import { HistoryRow, valuesText } from './history-row';

const SHOWN_AT_FIRST = 100;

export default function HistoryPage(): ReactNode {
  const t = useWords();
  const [filter, setFilter] = useState('');
  const [most, setMost] = useState(SHOWN_AT_FIRST);
  const called = useCall('history.list', {}, 'history-changed');
  const page = useRef<HTMLDivElement>(null);
  const isShown = useContext(InFront) && called.value !== undefined;
  useEffect(() => {
    if (isShown) page.current?.querySelector('input')?.focus({ preventScroll: true });
  }, [isShown]);
  if (!called.value) return <Fault of={called} />;
  const { entries, withReport } = called.value;
  const wanted = foldForSearch(filter.trim());
  const matching = entries.filter((entry) =>
    foldForSearch(
      [entry.script, valuesText(entry), ...Object.values(entry.values).flat(), entry.user].join(' '),
    ).includes(wanted),
  );
  const latest = new Set(
    withReport.map((name) => entries.find(({ script, outcome }) => script === name && outcome === 'done')),
  );
  return (
    <div ref={page} className="page history">
      <div className="row">
        <h1 className="spacer">{t('Run history')}</h1>
        <SearchInput label={t('Filter the runs')} value={filter} onChange={setFilter} />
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
              <th className="minor">{t('User')}</th>
              <th className="number">{t('Rows')}</th>
              <th className="number minor">{t('Took')}</th>
              <th>{t('Outcome')}</th>
              <ActionsHeading />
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
