import type { Row, Value } from './column';
import { sliceOf } from './quick-text';
import { isSimpleText } from './text-width';

/** Rows packed so that they cross threads and go to disk without a step for each value. */
export interface RowBlock {
  readonly rowCount: number;
  /** Every value, row after row, with nothing between them. */
  readonly text: string;
  /** The length of each value in `text`, or else `NULL` or `AS_ABOVE`. */
  readonly lengths: Int32Array;
}

export const NULL = -1;
/** The value is that of the row above, and is not in `text`. Both rows then share one string, which compares at once. */
export const AS_ABOVE = -2;

/** A block ends at whichever of these comes first, so that wide rows and long values keep it small. */
export const BLOCK_LIMITS = { rows: 2000, values: 16_000, characters: 1 << 20 } as const;

/** A long result from ODBC opens with a block of so many rows. They fill a screen, and are shown before the rest is read. */
export const OPENING_ROWS = 64;

export function rowsPerBlock(columnCount: number): number {
  return Math.max(1, Math.min(BLOCK_LIMITS.rows, Math.floor(BLOCK_LIMITS.values / columnCount)));
}

export function packRows(rows: readonly Row[]): RowBlock {
  const lengths = new Int32Array(rows.length * (rows[0]?.length ?? 0));
  let text = '';
  let at = 0;
  for (const row of rows) {
    for (const value of row) {
      lengths[at++] = value === null ? NULL : value.length;
      if (value !== null) text += value;
    }
  }
  return { rowCount: rows.length, text, lengths };
}

/** Unpacks a block into `Rows`, which also tell whether all their text is simple. */
export function unpackRows({ rowCount, text, lengths }: RowBlock): Row[] {
  const columnCount = lengths.length / rowCount;
  const rows: Row[] = [];
  let above: Row = [];
  let [at, offset] = [0, 0];
  for (let n = 0; n < rowCount; n++) {
    const row = new Array<Value>(columnCount);
    for (let column = 0; column < columnCount; column++) {
      const length = lengths[at++] ?? NULL;
      if (length >= 0) row[column] = sliceOf(text, offset, (offset += length));
      else row[column] = length === AS_ABOVE ? (above[column] ?? null) : null;
    }
    rows.push(row);
    above = row;
  }
  // Not enumerable, so that it is no part of the data.
  return Object.defineProperty(rows, 'isSimple', { value: isSimpleText(text) });
}

/** Packs rows as they come, a block whenever one is full. */
export function* blocksOf(rows: Iterable<Row>): Generator<RowBlock> {
  let pending: Row[] = [];
  let characters = 0;
  for (const row of rows) {
    pending.push(row);
    for (const value of row) characters += value?.length ?? 0;
    if (pending.length >= rowsPerBlock(row.length) || characters >= BLOCK_LIMITS.characters) {
      yield packRows(pending);
      [pending, characters] = [[], 0];
    }
  }
  if (pending.length > 0) yield packRows(pending);
}
