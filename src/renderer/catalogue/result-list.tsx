import { useVirtualizer } from '@tanstack/react-virtual';
import type { LucideIcon } from 'lucide-react';
import { useEffect, useRef, type ReactNode } from 'react';

export interface Result {
  readonly icon: LucideIcon;
  readonly title: string;
  readonly place: string;
  readonly text: string;
}

interface ResultListProps {
  readonly id: string;
  readonly label: string;
  readonly results: readonly Result[];
  /** Another one starts at the top. */
  readonly search: string;
  /** The one that the arrow keys have reached. */
  readonly active: number;
  readonly onPick: (at: number) => void;
  readonly onEnd: () => void;
}

const ROW_HEIGHT = 46;

/** Draws only the rows in sight, so that its length costs nothing. */
export function ResultList({ id, label, results, search, active, onPick, onEnd }: ResultListProps): ReactNode {
  const scroller = useRef<HTMLDivElement>(null);
  const virtualizer = useVirtualizer({
    count: results.length,
    getScrollElement: () => scroller.current,
    estimateSize: () => ROW_HEIGHT,
    overscan: 8,
  });
  const rows = virtualizer.getVirtualItems();
  const showsEnd = rows.at(-1)?.index === results.length - 1;
  useEffect(() => virtualizer.scrollToIndex(active), [virtualizer, active, search]);
  useEffect(() => {
    if (showsEnd) onEnd();
  }, [showsEnd, onEnd]);
  return (
    <div
      ref={scroller}
      id={id}
      className="picker-results"
      role="listbox"
      aria-label={label}
      aria-activedescendant={`${id}-${active}`}
      tabIndex={0}
    >
      <div style={{ height: virtualizer.getTotalSize() }}>
        {rows.map(({ index, start }) => {
          const result = results[index];
          return (
            result && (
              <div
                key={index}
                id={`${id}-${index}`}
                role="option"
                aria-selected={index === active}
                aria-posinset={index + 1}
                aria-setsize={results.length}
                className="picker-result"
                style={{ top: start, height: ROW_HEIGHT }}
                onClick={() => onPick(index)}
              >
                <result.icon size={16} aria-hidden />
                <span className="ellipsis" title={result.title}>
                  {result.title}
                </span>
                <small className="ellipsis muted">{result.place}</small>
                <small className="ellipsis muted picker-text" title={result.text}>
                  {result.text}
                </small>
              </div>
            )
          );
        })}
      </div>
    </div>
  );
}
