import { ChevronDown } from 'lucide-react';
import { useRef, type ReactNode } from 'react';
import { Menu, type MenuEntry } from '../ui/menu';
import { useWords } from '../ui/words';
import type { Choose, GridChoices } from './grid-choices';
import type { Description } from './group-tools';

export interface ColumnToolsProps {
  readonly description: Description;
  readonly column: Description['columns'][number];
  /** The column's width in characters, and the pixels of one. */
  readonly characters: number;
  readonly characterWidth: number;
  readonly choices: GridChoices;
  readonly choose: Choose;
}

const WIDTH = { least: 6, most: 200, step: 4 };

const toggled = (keys: readonly string[], key: string): string[] =>
  keys.includes(key) ? keys.filter((other) => other !== key) : [...keys, key];

/** A grid column's menu, and the edge that resizes it. */
export function ColumnTools({
  description,
  column,
  characters,
  characterWidth,
  choices,
  choose,
}: ColumnToolsProps): ReactNode {
  const t = useWords();
  const { key, heading, canSum, isSummed } = column;
  const { sort, group, totals, hidden, frozen, widths } = choices;
  const grabbed = useRef({ x: 0, characters });
  const resize = (width?: number): void =>
    choose({
      widths: { ...widths, [key]: width === undefined ? width : Math.max(WIDTH.least, Math.min(WIDTH.most, width)) },
    });
  const others = description.columns.filter((other) => hidden.includes(other.key));
  const sorting = (label: string, descending: boolean): MenuEntry => {
    const checked = sort.some((other) => other.key === key && other.descending === descending);
    const perform = (): void =>
      choose({ sort: checked ? sort.filter((other) => other.key !== key) : [{ key, descending }] });
    return { label, group: 0, checked, perform };
  };
  const entries: MenuEntry[] = [
    sorting(t('Sort ascending'), false),
    sorting(t('Sort descending'), true),
    {
      label: t('Group by this column'),
      checked: group === key,
      disabled: !description.allowsOwnView && group !== key,
      aside: description.allowsOwnView ? undefined : t('not in this report'),
      perform: () => choose({ group: group === key ? undefined : key }),
    },
    {
      label: t('Total this column'),
      checked: isSummed || totals.includes(key),
      disabled: !canSum,
      perform: () => choose({ totals: toggled(totals, key) }),
    },
    { label: t('Wider'), group: 1, staysOpen: true, perform: () => resize(characters + WIDTH.step) },
    { label: t('Narrower'), group: 1, staysOpen: true, perform: () => resize(characters - WIDTH.step) },
    {
      label: t('Freeze up to this column'),
      group: 1,
      checked: frozen === key,
      perform: () => choose({ frozen: frozen === key ? undefined : key }),
    },
    {
      label: t('Hide this column'),
      group: 2,
      disabled: others.length + 1 >= description.columns.length,
      perform: () => choose({ hidden: toggled(hidden, key) }),
    },
    ...others.map((other) => ({
      label: t('Show the column {heading}', { heading: other.heading }),
      group: 2,
      perform: () => choose({ hidden: toggled(hidden, other.key) }),
    })),
  ];
  return (
    <>
      <Menu entries={entries}>
        <button
          type="button"
          className="column-menu"
          aria-label={t('Options of {heading}', { heading })}
          title={t('Sort, group, total, freeze or hide')}
        >
          <ChevronDown size="1em" aria-hidden />
        </button>
      </Menu>
      <span
        className="column-edge"
        onPointerDown={({ currentTarget, pointerId, clientX }) => {
          grabbed.current = { x: clientX, characters };
          currentTarget.setPointerCapture(pointerId);
        }}
        onPointerMove={({ currentTarget, pointerId, clientX }) => {
          if (currentTarget.hasPointerCapture(pointerId))
            resize(grabbed.current.characters + Math.round((clientX - grabbed.current.x) / characterWidth));
        }}
        onDoubleClick={() => resize()}
      />
    </>
  );
}
