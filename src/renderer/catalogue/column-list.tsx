import { TextCursorInput } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import type { InputOf } from '../../engine/window/api/protocol';
import { foldForSearch } from '../../values/find-pattern';
import { useCall } from '../host/use-call';
import { Button } from '../ui/button';
import { Fault } from '../ui/fault';
import { SearchInput } from '../ui/search-input';
import { useWords } from '../ui/words';
import { insertColumns, useEditedTab } from './insert-columns';
import { tabTitle } from '../script/tab-title';

export function ColumnList({ of }: { readonly of: InputOf<'catalogue.columns'> }): ReactNode {
  const t = useWords();
  const called = useCall('catalogue.columns', of, 'catalogue-changed');
  const [filter, setFilter] = useState('');
  const [ticked, setTicked] = useState<readonly string[]>([]);
  const target = useEditedTab();
  if (!called.value) return <Fault of={called} />;
  const { table, columns } = called.value;
  const shown = columns.filter(({ name, systemName = '', text }) =>
    foldForSearch(`${name} ${systemName} ${text}`).includes(foldForSearch(filter.trim())),
  );
  const chosen = ticked.length > 0 ? ticked : shown.map(({ sql }) => sql);
  const tick = (sql: string, isOn: boolean): void =>
    setTicked(isOn ? [...ticked, sql] : ticked.filter((other) => other !== sql));
  const count = chosen.length;
  return (
    <>
      <div className="row">
        <SearchInput label={t('Filter the columns')} value={filter} onChange={setFilter} />
        <span className="spacer" />
        <Button icon={TextCursorInput} disabled={count === 0} onClick={() => void insertColumns(chosen, table, target)}>
          {target
            ? t('Insert {count|column|columns} into {script}', { count, script: tabTitle(target, t) })
            : t('Insert {count|column|columns} into a new script', { count })}
        </Button>
      </div>
      <div className="catalogue-scroll">
        <table className="table">
          <thead>
            <tr>
              <th>{t('Column')}</th>
              <th>{t('Type')}</th>
              <th>{t('May be null')}</th>
              <th>{t('Text')}</th>
            </tr>
          </thead>
          <tbody>
            {shown.map(({ name, systemName, sql, type, nullable, text }) => (
              <tr key={name}>
                <td>
                  <label className="check">
                    <input
                      type="checkbox"
                      checked={ticked.includes(sql)}
                      onChange={({ target }) => tick(sql, target.checked)}
                    />
                    {name}
                    {systemName && <span className="muted">{systemName}</span>}
                  </label>
                </td>
                <td className="nowrap">
                  <code>{type}</code>
                </td>
                <td>{nullable ? t('Yes') : t('No')}</td>
                <td>{text}</td>
              </tr>
            ))}
          </tbody>
        </table>
      </div>
    </>
  );
}
