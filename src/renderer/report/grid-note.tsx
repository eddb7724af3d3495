import { useState, type ReactNode } from 'react';
import type { GridSlice } from '../../engine/window/view/grid';
import type { OwnView } from '../../engine/window/view/own-view';
import { useSettings } from '../state/app';
import { Button } from '../ui/button';
import { sentence, useWords } from '../ui/words';
import type { Description } from './group-tools';

interface GridNoteProps {
  readonly slice: GridSlice;
  readonly view: OwnView;
  readonly description: Description;
  readonly isArriving: boolean;
  readonly showAsReport: () => Promise<void>;
  readonly reset: () => void;
}

/** Says how the grid differs from the report. */
export function GridNote({ slice, view, description, isArriving, showAsReport, reset }: GridNoteProps): ReactNode {
  const t = useWords();
  const { locale } = useSettings();
  const [isBusy, setBusy] = useState(false);
  const {
    count,
    rowCount,
    more,
    progress,
    faults: [faulty],
  } = slice;
  const filter = slice.filter.map((part) => t(part)).join(' · ');
  const heading = description.columns[view.group ?? -1]?.heading;
  const facts = [
    t('Showing {count} of {rowCount|row|rows}.', { count: count.toLocaleString(locale), rowCount }),
    heading !== undefined && t('Grouped by {heading}.', { heading }),
    view.hidden.length > 0 && t('{count|column is|columns are} hidden.', { count: view.hidden.length }),
    description.whyNoOwnView
      ? `${t('Print and Save take the whole report.')} ${sentence(t(description.whyNoOwnView))}.`
      : t('Print and Save take the grid as it is. To send it, show it as a report.'),
  ];
  function show(): void {
    setBusy(true);
    void showAsReport().finally(() => setBusy(false));
  }
  return (
    <div className={filter ? 'grid-note filtered' : 'grid-note'}>
      <span role={faulty ? 'alert' : 'status'} className={faulty ? 'field-fault spacer' : 'spacer'}>
        {filter && !faulty && <strong>{t('Filter: {filter}', { filter })} </strong>}
        {faulty
          ? sentence(t(faulty.fault))
          : more || isArriving
            ? t('Going through the rows: {percent}', { percent: progress.toLocaleString(locale, { style: 'percent' }) })
            : facts.filter(Boolean).join(' ')}
      </span>
      {description.allowsOwnView && (
        <Button disabled={isBusy || isArriving || Boolean(faulty)} onClick={show}>
          {t('Show as report')}
        </Button>
      )}
      <Button look="quiet" onClick={reset}>
        {t('Reset the grid')}
      </Button>
    </div>
  );
}
