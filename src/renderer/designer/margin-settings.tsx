import { Plus, X } from 'lucide-react';
import type { ReactNode } from 'react';
import type { MarginTexts } from '../../script/design/design';
import { Button } from '../ui/button';
import { useWords } from '../ui/words';
import { TextSetting } from './text-setting';

interface MarginSettingsProps {
  readonly title: string;
  readonly lines: readonly MarginTexts[];
  /** What the first line says when it is added. */
  readonly usual: MarginTexts;
  readonly write: (lines: readonly MarginTexts[]) => Promise<void>;
}

/** The lines at the head or the foot of every page. */
export function MarginSettings({ title, lines, usual, write }: MarginSettingsProps): ReactNode {
  const t = useWords();
  const labels = [t('Left'), t('Centre'), t('Right')];
  function withText(row: number, place: number, text: string): MarginTexts[] {
    return lines.map(([left, centre, right], at) => {
      const pick = (own: number, old: string): string => (at === row && own === place ? text : old);
      return [pick(0, left), pick(1, centre), pick(2, right)];
    });
  }
  return (
    <section aria-label={title}>
      <div className="design-heading">
        <h3 className="spacer">{title}</h3>
        <Button
          look="quiet"
          icon={Plus}
          onClick={() => void write([...lines, lines.length > 0 ? ['', '', ''] : usual])}
        >
          {t('Add a line')}
        </Button>
      </div>
      {lines.map((line, row) => (
        <div key={row} className="design-margin" role="group" aria-label={t('Line {number}', { number: row + 1 })}>
          {labels.map((label, place) => (
            <TextSetting
              key={place}
              label={label}
              value={line[place] ?? ''}
              write={(text) => write(withText(row, place, text))}
            />
          ))}
          <Button
            icon={X}
            label={t('Remove this line')}
            onClick={() => void write(lines.filter((_, at) => at !== row))}
          />
        </div>
      ))}
      {lines.length > 0 && (
        <p className="field-hint">{t('&DATE, &TIME, &USER, &SCRIPT, &PAGE and &PAGES are filled in.')}</p>
      )}
    </section>
  );
}
