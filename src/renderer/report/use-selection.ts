import { useEffect, useEffectEvent, useState, type KeyboardEvent, type PointerEvent } from 'react';
import type { PlacedColumn } from '../../report/lines/geometry';
import { reveal, type Scroller } from './use-scroller';

/** A cell on a line. Without `cell`, it stands for the whole line. */
export interface Spot {
  readonly line: number;
  readonly cell?: number;
}

/** Lines from `from` up to `to`, and the first and the last cell. */
export interface Area {
  readonly from: number;
  readonly to: number;
  readonly columns: [number, number];
}

/** Where lines and cells lie in the scrolled element. */
export interface Surface {
  readonly scroller: Scroller;
  readonly count: number;
  readonly columns: readonly PlacedColumn[];
  /** The pixels left of the first character. `cell` is the width of one character. */
  readonly inset: number;
  readonly cell: number;
  /** Lines that stand above line 0, and lines at the top of the view that headers cover. */
  readonly above: number;
  readonly covered: number;
  /** Lines at the bottom of the view that totals cover. */
  readonly below?: number;
  /** What stays at the left edge when the rest scrolls sideways: so many columns, and so many pixels. */
  readonly pinned: { readonly count: number; readonly width: number };
  /** The keys go on in the cursor's column after a sort or a filter has ended the selection. */
  readonly keepsColumn?: boolean;
  readonly hasCells: (line: number) => boolean;
  /** Where a row takes several lines, the tier of the columns that a line has. */
  readonly tierAt?: (line: number) => number | undefined;
}

export interface Selection {
  readonly cursor?: Spot;
  /** The cursor's last column, on a surface that keeps it. */
  readonly column?: number;
  readonly area?: Area;
  readonly isWholeLines: boolean;
  readonly select: (spot: Spot) => void;
  readonly onPointerDown: (event: PointerEvent) => void;
  /** True if the key was one of its own. */
  readonly onKey: (event: KeyboardEvent) => boolean;
}

const DRAG_SCROLL_MS = 40;
const within = (least: number, most: number, value: number): number => Math.max(least, Math.min(most, value));

function spotAt({ clientX, clientY }: { clientX: number; clientY: number }, surface: Surface): Spot {
  const { scroller, columns, count, inset, cell, above, pinned } = surface;
  const { left = 0, top = 0 } = scroller.ref.current?.getBoundingClientRect() ?? {};
  const line = within(0, count - 1, Math.floor(scroller.topNow() + (clientY - top) / scroller.pitch - above));
  const scrolled = pinned.count > 0 && clientX - left < pinned.width ? 0 : scroller.left;
  const x = (clientX - left + scrolled - inset) / cell;
  return {
    line,
    cell:
      x < -0.5
        ? undefined
        : Math.max(
            0,
            columns.findLastIndex(
              ({ start, tier }) => start - 0.5 <= x && (tier === undefined || tier === surface.tierAt?.(line)),
            ),
          ),
  };
}

function moved({ key, ctrlKey, metaKey }: KeyboardEvent, { line, cell }: Spot, surface: Surface): Spot | undefined {
  const { scroller, count, columns, covered } = surface;
  const [isFar, last] = [ctrlKey || metaKey, columns.length - 1];
  const page = Math.max(1, Math.floor(scroller.height / scroller.pitch) - covered - 1);
  const steps: Partial<Record<string, number>> = {
    ArrowUp: isFar ? -count : -1,
    ArrowDown: isFar ? count : 1,
    PageUp: -page,
    PageDown: page,
    Home: -count,
    End: count,
  };
  const step = steps[key];
  if (step !== undefined) return { line: within(0, count - 1, line + step), cell };
  if (key === 'ArrowRight') return { line, cell: isFar ? last : Math.min(last, (cell ?? -1) + 1) };
  return key === 'ArrowLeft' ? { line, cell: !cell ? undefined : isFar ? 0 : cell - 1 } : undefined;
}

export function revealSpot(
  { line, cell }: Spot,
  { scroller, columns, inset, cell: size, above, covered, below = 0, pinned }: Surface,
): void {
  reveal(scroller, line + above + below, covered);
  reveal(scroller, line + above, covered);
  const [element, column] = [scroller.ref.current, columns[cell ?? -1]];
  if (!element || !column || (cell ?? 0) < pinned.count) return;
  const [start, end] = [cell ? inset + (column.start - 2) * size : 0, inset + (column.start + column.width + 2) * size];
  element.scrollLeft = Math.min(start - pinned.width, Math.max(element.scrollLeft, end - element.clientWidth));
}

/** A block of cells or of whole lines, by mouse and keyboard, however far it reaches. It lasts as long as the shape. */
export function useSelection(surface: Surface, shape: string | undefined): Selection {
  const { scroller, count, columns, above, covered } = surface;
  const [chosen, setChosen] = useState<{ shape?: string; anchor: Spot; cursor: Spot }>();
  const [isDragging, setDragging] = useState(false);
  const { anchor, cursor } = chosen && chosen.shape === shape && count > 0 ? chosen : {};
  const lastCell = surface.keepsColumn ? chosen?.cursor.cell : undefined;
  const column = lastCell === undefined ? undefined : Math.min(lastCell, columns.length - 1);
  const select = (spot: Spot, from = spot): void => setChosen({ shape, anchor: from, cursor: spot });

  const dragTo = useEffectEvent((pointer: { clientX: number; clientY: number }, scrolls: boolean) => {
    const element = scroller.ref.current;
    if (element && scrolls) {
      const { left, top, right, bottom } = element.getBoundingClientRect();
      const beyond = pointer.clientY - within(top, bottom, pointer.clientY);
      if (beyond !== 0) scroller.scrollTo(scroller.topNow() + beyond / 8);
      element.scrollLeft += pointer.clientX - within(left, right, pointer.clientX);
    }
    const spot = spotAt(pointer, surface);
    if (spot.line !== cursor?.line || spot.cell !== cursor.cell) select(spot, anchor);
  });
  useEffect(() => {
    if (!isDragging) return undefined;
    const ended = new AbortController();
    let pointer: MouseEvent | undefined;
    window.addEventListener('pointermove', (event) => dragTo((pointer = event), false), ended);
    for (const end of ['pointerup', 'pointercancel']) window.addEventListener(end, () => setDragging(false), ended);
    const timer = setInterval(() => pointer && dragTo(pointer, true), DRAG_SCROLL_MS);
    return () => {
      ended.abort();
      clearInterval(timer);
    };
  }, [isDragging]);

  const cells = anchor?.cell === undefined || cursor?.cell === undefined ? undefined : [anchor.cell, cursor.cell];
  const isWholeLines = !cells || (anchor?.line === cursor?.line && !surface.hasCells(cursor?.line ?? 0));
  const area: Area | undefined = anchor &&
    cursor && {
      from: Math.min(anchor.line, cursor.line),
      to: Math.max(anchor.line, cursor.line) + 1,
      columns: isWholeLines ? [0, Math.max(0, columns.length - 1)] : [Math.min(...cells), Math.max(...cells)],
    };

  return {
    cursor,
    column,
    area,
    isWholeLines,
    select: (spot) => select(spot),
    onPointerDown(event) {
      if (event.button !== 0 || count === 0 || (event.target as Element).closest('button, input')) return;
      scroller.catchUp();
      const spot = spotAt(event, surface);
      const own: Spot = surface.hasCells(spot.line) ? spot : { line: spot.line };
      select(own, event.shiftKey ? anchor : own);
      setDragging(event.pointerType !== 'touch');
    },
    onKey(event) {
      if (count === 0 || event.altKey) return false;
      if ((event.ctrlKey || event.metaKey) && event.key.toLowerCase() === 'a') {
        select({ line: 0 }, { line: Infinity });
        return true;
      }
      const top = Math.ceil(scroller.topNow());
      const first: Spot = { line: within(0, count - 1, top > 0 ? top + covered - above : 0), cell: column };
      const spot =
        !cursor && event.key === 'ArrowDown' && !event.ctrlKey ? first : moved(event, cursor ?? first, surface);
      if (!spot) return false;
      select(spot, event.shiftKey ? (anchor ?? first) : spot);
      if (event.key.startsWith('Page')) scroller.scrollTo(scroller.topNow() + spot.line - (cursor ?? first).line);
      if (event.key === 'ArrowLeft' && spot.cell === undefined) scroller.ref.current?.scrollTo({ left: 0 });
      revealSpot(spot, surface);
      return true;
    },
  };
}
