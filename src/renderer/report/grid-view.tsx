import { useEffect, useId, useImperativeHandle, useMemo, type KeyboardEvent, type ReactNode, type Ref } from 'react';
import type { GridSlice } from '../../engine/window/view/grid';
import type { ResultName } from '../../engine/window/view/views';
import type { PlacedColumn } from '../../report/lines/geometry';
import type { LinkTarget } from '../../report/plan/link';
import { textWidth } from '../../values/text-width';
import { call } from '../host/engine';
import { useCall } from '../host/use-call';
import { useZoom } from '../state/zoom';
import { useSettled } from '../ui/use-settled';
import { useWords } from '../ui/words';
import { areaToCopy, copyFormOf, toClipboard, type Copier } from './copy';
import { AS_IT_CAME, chooseInGrid, isArranged, useChoicesOfTab, viewOf, type Choose } from './grid-choices';
import { GridHeader, openColumnMenu } from './grid-header';
import { GridNote } from './grid-note';
import { GAP, GridRow, type GridLayout } from './grid-row';
import type { Description } from './group-tools';
import { linesFrame } from './lines-frame';
import { LoadFailure } from './load-failure';
import { columnsNear, metricsOf } from './metrics';
import { SelectionBox } from './selection-box';
import { SelectionSum } from './selection-sum';
import { useListing } from './use-listing';
import { useSelection, type Area, type Surface } from './use-selection';

interface GridViewProps {
  readonly ref: Ref<Copier>;
  readonly name: ResultName;
  readonly version: string;
  readonly isArriving: boolean;
  readonly tab: string;
  readonly description: Description;
  readonly follow: (link: LinkTarget) => void;
  readonly showAsReport: () => Promise<void>;
}

const HEADER_ROWS = 2.5;
const TYPING_PAUSE_MS = 200;
/** In characters: the least that a filter needs, and the room for a heading's arrow and menu. */
const [LEAST_WIDTH, HEADING_TOOLS] = [8, 6];
/** Frozen columns leave at least the rest of the view to the others. */
const MOST_FROZEN = 0.75;

/** `widths` has the reader's widths by cell, and 0 for a hidden column. */
function placed(
  columns: GridSlice['columns'],
  widths: readonly (number | null | undefined)[],
  totals: readonly string[] = [],
): PlacedColumn[] {
  let next = 0;
  return columns.flatMap(({ heading, align, width: needed }, cell) => {
    const fitting = Math.max(
      needed,
      LEAST_WIDTH,
      textWidth(totals[cell] ?? ''),
      Math.min(textWidth(heading), 28) + HEADING_TOOLS,
    );
    const [start, width] = [next, widths[cell] ?? fitting];
    if (width === 0) return [];
    next += width + GAP;
    return { cell, start, width, align };
  });
}

/** The bare rows, which sort and filter. */
export function GridView({
  ref,
  name,
  version,
  isArriving,
  tab,
  description,
  follow,
  showAsReport,
}: GridViewProps): ReactNode {
  const t = useWords();
  const id = useId();
  const { fontSize, cell } = metricsOf('classic', useZoom().zoom);
  const pitch = Math.round(fontSize * 1.85);
  const { nullMark, columns: known } = description;
  const keys = known.map(({ key }) => key);
  const choices = useChoicesOfTab(tab)[name.result] ?? AS_IT_CAME;
  const view = viewOf({ ...choices, filters: useSettled(choices.filters, TYPING_PAUSE_MS) }, keys);
  const { sort, filters, hidden } = view;
  const arrangement = { sort, filters };
  const shape = JSON.stringify(arrangement);
  const summed = known.flatMap(({ isSummed }, own) => (isSummed || view.totals.includes(own) ? [own] : []));
  const below = summed.length > 0 && !isArriving ? 1 : 0;
  const listing = useListing({
    load: (range) => call('view.grid', { ...name, ...range, arrangement }),
    version,
    shape,
    pitch,
    least: 1,
    extra: HEADER_ROWS + below,
  });
  const totals = useCall('view.gridTotals', below ? { ...name, arrangement, cells: summed, version } : undefined);
  const { scroller, reply, offset } = listing;
  const { scrollTo } = scroller;
  const choose: Choose = (changes) => {
    chooseInGrid(tab, name.result, changes);
    // The control that hides a column or resets the grid goes away, and the focus must not go with it.
    if (changes.hidden) scroller.ref.current?.focus();
  };
  useEffect(() => scrollTo(0), [shape, scrollTo]);
  const { from = 0, count = 0, rowCount = 0, faults = [], more = false } = reply ?? {};
  const widths = JSON.stringify(keys.map((key, own) => (hidden.includes(own) ? 0 : choices.widths[key])));
  const columns = useMemo(
    () => placed(reply?.columns ?? [], JSON.parse(widths) as (number | null)[], totals.value),
    [reply, widths, totals.value],
  );
  const inset = (String(rowCount).length + 3) * cell;
  const edgeOf = (column?: PlacedColumn): number =>
    column ? inset + (column.start + column.width + GAP / 2) * cell : 0;
  const lastFrozen = keys.indexOf(choices.frozen ?? '');
  const frozen = columns.filter((own) => own.cell <= lastFrozen && edgeOf(own) <= scroller.width * MOST_FROZEN).length;
  const pinned = { count: frozen, width: edgeOf(columns[frozen - 1]) };
  const surface: Surface = {
    scroller,
    count,
    columns,
    inset,
    cell,
    above: HEADER_ROWS,
    covered: HEADER_ROWS,
    below,
    pinned,
    keepsColumn: true,
    hasCells: () => true,
  };
  const selection = useSelection(surface, `${listing.shape} ${hidden.join()}`);
  const { cursor, area } = selection;

  /** The selection counts the columns in view, and the engine counts the hidden ones too. */
  const asked = (own: Area | undefined) => {
    const {
      columns: [first, last],
      ...lines
    } = areaToCopy(own);
    const cells: Area['columns'] = [columns[first]?.cell ?? first, columns[last]?.cell ?? last];
    return { ...name, ...lines, columns: cells, hidden, arrangement };
  };
  const copy = async (): Promise<void> => toClipboard(await call('view.copyGrid', asked(area)));
  useImperativeHandle(ref, () => ({ copy }));
  function onKeyDown(event: KeyboardEvent): void {
    const { key, altKey, target, currentTarget: grid } = event;
    const leavesHeader = key === 'Escape' || (key === 'Enter' && target instanceof HTMLInputElement);
    // A menu's keys arrive here too, though the menu stands outside the grid.
    if (leavesHeader && grid.contains(target as Node)) scroller.ref.current?.focus();
    if (target !== grid) return;
    if (altKey && key === 'ArrowDown') {
      event.preventDefault();
      return openColumnMenu(grid, columns[selection.column ?? 0]?.cell ?? 0);
    }
    const marks = (event.key === 'Enter' && cursor && reply?.marks[cursor.line - from]) || {};
    const link =
      marks[columns[cursor?.cell ?? -1]?.cell ?? -1]?.link ?? Object.values(marks).find((mark) => mark?.link)?.link;
    const form = copyFormOf(event);
    if (link) follow(link);
    if (form) void copy();
    if (link ?? form ?? selection.onKey(event)) event.preventDefault();
  }

  const [nearFrom, nearTo] = columnsNear(columns, scroller, cell);
  const layout = useMemo(
    (): GridLayout => ({
      frozen: columns.slice(0, frozen),
      near: columns.slice(Math.max(frozen, nearFrom), nearTo),
      nullMark,
      follow,
    }),
    [columns, frozen, nearFrom, nearTo, nullMark, follow],
  );
  const headerOf = ({ cell: own, align, start, width }: PlacedColumn): ReactNode =>
    known[own] && (
      <GridHeader
        key={own}
        cell={own}
        column={known[own]}
        isRight={align === 'right'}
        left={inset + (start - GAP / 2) * cell}
        width={(width + GAP) * cell}
        characters={width}
        characterWidth={cell}
        isFaulty={faults.some((other) => other.cell === own)}
        disabled={isArriving}
        {...{ description, choices, choose }}
      />
    );
  const across = (columns.at(-1)?.start ?? 0) + (columns.at(-1)?.width ?? 0);
  const hasTotals = below > 0 && !totals.isLoading && totals.value?.some(Boolean);
  const frame = linesFrame(scroller, { fontSize, pitch, inset, across });
  const style = { ...frame.style, '--frozen': `${pinned.width}px` };

  return (
    <>
      {/* The note shows below the grid, but the Tab key reaches it before the three stops of every column. */}
      {isArranged(view) && reply && (
        <GridNote slice={reply} reset={() => choose(AS_IT_CAME)} {...{ view, description, isArriving, showAsReport }} />
      )}
      <div
        {...frame}
        style={style}
        aria-label={t('Grid')}
        aria-busy={!reply || more}
        aria-rowcount={count + (hasTotals ? 2 : 1)}
        aria-activedescendant={cursor && reply?.items[cursor.line - from] && `${id}${cursor.line}`}
        onKeyDown={onKeyDown}
      >
        <div
          className="lines-content"
          style={{ height: scroller.extent, width: inset + (across + GAP) * cell }}
          onPointerDown={selection.onPointerDown}
        >
          <div
            role="row"
            aria-rowindex={1}
            className="lines-headers grid-headers"
            style={{ height: HEADER_ROWS * pitch }}
            onPointerDown={(event) => event.stopPropagation()}
          >
            <div className="frozen" style={{ width: pinned.width }}>
              {layout.frozen.map(headerOf)}
            </div>
            {layout.near.map(headerOf)}
          </div>
          <div className="lines-batch" style={{ top: offset + HEADER_ROWS * pitch }}>
            {reply?.items.map((texts, at) => (
              <GridRow
                key={from + at}
                id={`${id}${from + at}`}
                number={from + at}
                marks={reply.marks[at]}
                {...{ texts, layout }}
              />
            ))}
          </div>
          <div style={{ height: scroller.extent - (HEADER_ROWS + below) * pitch }} />
          {hasTotals && totals.value && (
            <div className="grid-totals" onPointerDown={(event) => event.stopPropagation()}>
              <GridRow number={count} label={t('Total')} texts={totals.value} layout={layout} />
            </div>
          )}
          <SelectionBox selection={selection} surface={surface} />
        </div>
      </div>
      {area && <SelectionSum method="view.sumGrid" input={{ ...asked(area), version }} />}
      <LoadFailure error={listing.error} />
    </>
  );
}
