import './repository.css';
import { useVirtualizer } from '@tanstack/react-virtual';
import { useRef, type ReactNode } from 'react';

interface LongListProps<Item> {
  readonly label: string;
  readonly items: readonly Item[];
  readonly rowHeight: number;
  readonly children: (item: Item) => ReactNode;
}

/** Draws only the rows in sight. */
export function LongList<Item>({ label, items, rowHeight, children }: LongListProps<Item>): ReactNode {
  const scroller = useRef<HTMLDivElement>(null);
  const list = useVirtualizer({
    count: items.length,
    getScrollElement: () => scroller.current,
    estimateSize: () => rowHeight,
    overscan: 8,
  });
  return (
    <div ref={scroller} className="long-list" role="group" aria-label={label} tabIndex={0}>
      <ul style={{ height: list.getTotalSize() }}>
        {list.getVirtualItems().map(({ index, start, size }) => {
          const item = items[index];
          return (
            <li key={index} aria-posinset={index + 1} aria-setsize={items.length} style={{ top: start, height: size }}>
              {item && children(item)}
            </li>
          );
        })}
      </ul>
    </div>
  );
}
