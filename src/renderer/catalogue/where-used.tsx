import type { ReactNode } from 'react';
import { useCall } from '../host/use-call';
import { withoutEnding } from '../script/names';
import { openScript, revealLine } from '../state/tabs';
import { Fault } from '../ui/fault';
import { useWords } from '../ui/words';

/** `names` are the ways in which SQL may write one table. */
export function WhereUsed({ names }: { readonly names: string[] }): ReactNode {
  const t = useWords();
  const called = useCall('library.uses', { names }, 'library-changed');
  if (!called.value) return <Fault of={called} />;
  if (called.value.length === 0) return <p className="muted">{t('No script in the library uses this table.')}</p>;
  return (
    <div className="catalogue-scroll">
      <table className="table">
        <thead>
          <tr>
            <th>{t('Script')}</th>
            <th>{t('Description')}</th>
            <th className="number">{t('Lines')}</th>
          </tr>
        </thead>
        <tbody>
          {called.value.map(({ name, description, lines }) => (
            <tr key={name}>
              <td>
                <button
                  type="button"
                  className="catalogue-link"
                  onClick={() => revealLine(openScript(name), lines[0] ?? 1)}
                >
                  {withoutEnding(name)}
                </button>
              </td>
              <td>{description}</td>
              <td className="number">{lines.length > 5 ? `${lines.slice(0, 5).join(', ')}, …` : lines.join(', ')}</td>
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
