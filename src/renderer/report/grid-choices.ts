import { create } from 'zustand';
import type { OwnView } from '../../engine/window/view/own-view';

/** What a reader has done to a grid. Columns go by their keys, so that it holds when a later run has others. */
export interface GridChoices {
  readonly sort: readonly { readonly key: string; readonly descending: boolean }[];
  readonly filters: readonly { readonly key: string; readonly text: string }[];
  readonly group?: string;
  /** The columns that the reader has given a total. */
  readonly totals: readonly string[];
  readonly hidden: readonly string[];
  /** The last of the columns that stay in view. */
  readonly frozen?: string;
  /** In characters. */
  readonly widths: Readonly<Partial<Record<string, number>>>;
  /** The reader has made a report of the grid. */
  readonly isReport?: boolean;
}

export type Choose = (changes: Partial<GridChoices>) => void;

export const AS_IT_CAME: GridChoices = {
  sort: [],
  filters: [],
  group: undefined,
  totals: [],
  hidden: [],
  frozen: undefined,
  widths: {},
};

type ByResult = Readonly<Partial<Record<number, GridChoices>>>;

const NONE: ByResult = {};

/** By tab. The choices outlast a run. */
const useAll = create<Readonly<Partial<Record<string, ByResult>>>>(() => ({}));

export const useChoicesOfTab = (tab: string): ByResult => useAll((all) => all[tab]) ?? NONE;

export const gridChoicesOf = (tab: string, result: number): GridChoices =>
  useAll.getState()[tab]?.[result] ?? AS_IT_CAME;

export function chooseInGrid(tab: string, result: number, changes: Partial<GridChoices>): void {
  useAll.setState((all) => ({ [tab]: { ...all[tab], [result]: { ...gridChoicesOf(tab, result), ...changes } } }));
}

/** True where the grid has other rows, columns, groups or totals than the report. */
export const isArranged = ({ sort, filters, group, totals, hidden }: GridChoices | OwnView): boolean =>
  group !== undefined || sort.length + filters.length + totals.length + hidden.length > 0;

/** The choices that apply to the columns that the result has. */
export function viewOf({ sort, filters, group, totals, hidden }: GridChoices, keys: readonly string[]): OwnView {
  const placed = <Choice extends { readonly key: string }>(choices: readonly Choice[]) =>
    choices.flatMap(({ key, ...rest }) => (keys.includes(key) ? [{ ...rest, cell: keys.indexOf(key) }] : []));
  const cellsOf = (some: readonly (string | undefined)[]): number[] =>
    keys.flatMap((key, cell) => (some.includes(key) ? [cell] : []));
  const groupKey =
    group === undefined ? [] : [sort.find(({ key }) => key === group) ?? { key: group, descending: false }];
  return {
    sort: placed([...groupKey, ...sort.filter(({ key }) => key !== group)]),
    filters: placed(filters.filter(({ text }) => text.trim())),
    group: cellsOf([group])[0],
    totals: cellsOf(totals),
    hidden: keys.every((key) => hidden.includes(key)) ? [] : cellsOf(hidden),
  };
}
