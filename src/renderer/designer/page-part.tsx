import type { ReactNode } from 'react';
import type { PageDesign } from '../../script/design/design';
import { PAPERS } from '../../values/paper';
import { useSettings } from '../state/app';
import { Check, Field } from '../ui/field';
import { useWords } from '../ui/words';
import { MarginSettings } from './margin-settings';
import { NumberSetting, TextSetting } from './text-setting';
import type { Designing } from './use-designing';

export function PagePart({ designing: { design, edit } }: { readonly designing: Designing }): ReactNode {
  const t = useWords();
  const settings = useSettings();
  const { page, spacing } = design;
  const setPage = (set: Partial<PageDesign>): Promise<void> => edit({ kind: 'page', set });
  const margins = [
    ['left', t('Left margin')],
    ['right', t('Right margin')],
    ['top', t('Top margin')],
    ['bottom', t('Bottom margin')],
  ] as const;
  return (
    <div className="design-settings">
      <TextSetting
        label={t('Titles')}
        multiline
        hint={t('Lines above the columns. &NAME shows the value of a prompt or a column.')}
        value={design.titles.join('\n')}
        write={(text) => edit({ kind: 'titles', lines: text ? [text] : [] })}
      />
      <MarginSettings
        title={t('Page heading')}
        lines={design.pageHead}
        usual={['&SCRIPT', '&DATE', t('Page {page} of {pages}', { page: '&PAGE', pages: '&PAGES' })]}
        write={(lines) => edit({ kind: 'pageHead', lines })}
      />
      <MarginSettings
        title={t('Page foot')}
        lines={design.pageFoot}
        usual={['&USER', '', '']}
        write={(lines) => edit({ kind: 'pageFoot', lines })}
      />
      <section>
        <h3>{t('Spacing')}</h3>
        <div className="design-pair">
          <NumberSetting
            label={t('Between columns')}
            placeholder={String(settings.columnSpacing)}
            value={spacing.between}
            write={(between) => edit({ kind: 'spacing', set: { between } })}
          />
          <TextSetting
            label={t('Mark for no value')}
            value={spacing.nullMark}
            write={(nullMark) => edit({ kind: 'spacing', set: { nullMark } })}
          />
        </div>
        <Check
          label={t('Lines at headings and totals')}
          checked={design.rules}
          onChange={(on) => void edit({ kind: 'rules', on })}
        />
      </section>
      <section>
        <h3>{t('Paper')}</h3>
        <div className="design-pair">
          <Field label={t('Size')}>
            {(control) => (
              <select
                {...control}
                value={page.paper ?? ''}
                onChange={({ target }) => void setPage({ paper: PAPERS.find((paper) => paper === target.value) })}
              >
                <option value="">{t('Standard ({paper})', { paper: settings.paper })}</option>
                {PAPERS.map((paper) => (
                  <option key={paper}>{paper}</option>
                ))}
              </select>
            )}
          </Field>
          <NumberSetting
            label={t('Font size')}
            placeholder={String(settings.printFontSize)}
            value={page.fontSize}
            write={(fontSize) => setPage({ fontSize })}
          />
        </div>
        <Check label={t('Landscape')} checked={page.landscape} onChange={(landscape) => void setPage({ landscape })} />
        <div className="design-pair">
          {margins.map(([side, label]) => (
            <NumberSetting
              key={side}
              label={label}
              placeholder="10"
              value={page[side]}
              write={(value) => setPage({ [side]: value })}
            />
          ))}
        </div>
        <p className="field-hint">{t('Margins are in millimetres.')}</p>
      </section>
    </div>
  );
}
