import type { Column } from '../../values/column';
import { blocksOf, OPENING_ROWS, rowsPerBlock, type RowBlock } from '../../values/row-block';
import { BlockWriter } from './block-writer';
import { BoundColumn } from './bound-column';
import { ATTR, INDICATOR, RETURN, ROW_ERROR, ROW_WITH_INFO } from './constants';
import { fetchNext, type Fetched } from './fetch-next';
import { fetchRows } from './fetch-rows';
import { Lengths } from './memory';
import { incompleteValue, readValue, TRUNCATED } from './read-value';
import type { Statement } from './statement';
import type { Traits } from './traits';
import { TrueDates } from './true-dates';

/** The most that a result's bound columns take together. */
const BOUND_BYTES = 8 << 20;
/** A place for a value that can be read again if it is longer. */
const MODEST_WIDTH = 2048;
const UNBIND = 2;

/** The bytes that a column's longest value takes; undefined where the type does not tell. */
function widthOf({ kind, size }: Column, { rereads }: Traits): number | undefined {
  const isString = kind === 'text' || kind === 'binary';
  // A character may take two UTF-16 units, and a number has a sign, a point and perhaps an exponent.
  const bytes = kind === 'text' ? size * 4 + 2 : kind === 'binary' ? size : Math.max(size + 8, 48);
  const width = isString && size === 0 ? undefined : bytes + (bytes % 2);
  return rereads ? Math.min(width ?? Infinity, MODEST_WIDTH) : width;
}

interface BadValue {
  /** The row within the block, from 0; undefined where the driver does not tell. */
  readonly at?: number;
  readonly column?: Column;
  readonly indicator?: number;
}

/** The first bad value of a block: by its indicator, or else by the diagnostic record or the rows' states. */
function firstBadValue(
  bound: readonly BoundColumn[],
  states: Uint16Array,
  { bad, records }: Fetched,
): BadValue | undefined {
  const told = bad?.row === undefined ? undefined : bad.row - 1;
  for (let at = 0; at < states.length && at <= (told ?? at); at++) {
    for (const { lengths, column } of bound)
      if (lengths.get(at) === INDICATOR.MAPPING_ERROR) return { at, column, indicator: INDICATOR.MAPPING_ERROR };
  }
  // Beside other records, a row's state may belong to any of them.
  const marked =
    records.length === 1 ? states.findIndex((state) => state === ROW_ERROR || state === ROW_WITH_INFO) : -1;
  return bad && { at: told ?? (marked < 0 ? undefined : marked), column: bad.column };
}

function* fetchBound(statement: Statement, bound: readonly BoundColumn[], rows: number): Generator<RowBlock> {
  const { api, handle, traits } = statement;
  const [fetched, status] = [new Lengths(), new Uint16Array(new ArrayBuffer(rows * 2))];
  const memory = [bound, fetched, status];
  statement.pinned.add(memory);
  const setUp = (size: number, count: ArrayBufferView | null, states: ArrayBufferView | null): void => {
    statement.check(api.SQLSetStmtAttrW(handle, ATTR.ROW_ARRAY_SIZE, BigInt(size), 0));
    statement.check(api.SQLSetStmtAttrW(handle, ATTR.ROWS_FETCHED_PTR, count, 0));
    statement.check(api.SQLSetStmtAttrW(handle, ATTR.ROW_STATUS_PTR, states, 0));
  };
  setUp(rows, fetched.memory, status);
  bound.forEach(({ transfer, values, width, lengths }, at) =>
    statement.check(api.SQLBindCol(handle, at + 1, transfer.cType, values, width, lengths.memory)),
  );

  const writer = new BlockWriter(bound.length, rows);
  const reread = (source: BoundColumn, row: number): void => {
    if (!traits.rereads) throw incompleteValue(source.column);
    statement.check(api.SQLSetPos(handle, row + 1, 0, 0));
    const value = readValue(statement, bound.indexOf(source) + 1, source.column);
    if (value === null) throw incompleteValue(source.column);
    source.writeText(value, writer);
  };

  const dates = bound.flatMap((source, at) =>
    traits.inventsDates && ['date', 'timestamp'].includes(source.column.kind)
      ? new TrueDates(statement, source, at + 1)
      : [],
  );
  let rowsBefore = 0;

  const columns = bound.map(({ column }) => column);
  for (let next = fetchNext(statement, columns); next.code !== RETURN.NO_DATA; next = fetchNext(statement, columns)) {
    const { code, records } = next;
    // After an error the buffers hold nothing of use.
    const states = status.subarray(0, code < 0 ? 0 : fetched.get());
    const bad = traits.isBadData && firstBadValue(bound, states, next);
    const count = bad ? Math.min(bad.at ?? 0, states.length) : states.length;
    if ((code < 0 && !bad) || states.subarray(0, count).includes(ROW_ERROR)) throw statement.failure();
    if (!bad && !traits.rereads && records.some(({ sqlState }) => sqlState === TRUNCATED)) throw statement.failure();
    statement.warn(records.filter(({ sqlState }) => sqlState !== TRUNCATED));

    for (const column of dates) column.mend(count, rowsBefore);
    const opensLongResult = rowsBefore === 0 && count === rows;
    for (let row = 0; row < count; row++) {
      for (const source of bound) if (!source.write(row, writer)) reread(source, row);
      if (writer.isFull || (opensLongResult && row + 1 === OPENING_ROWS)) yield writer.take();
    }
    if (!writer.isEmpty) yield writer.take();
    if (bad) {
      const place = { row: bad.at === undefined ? undefined : rowsBefore + bad.at + 1, column: bad.column };
      statement.refuseBadValue(bad.indicator ?? 0, place);
      statement.refuseBadData(place);
    }
    rowsBefore += count;
  }
  statement.refuseBadData();
  statement.check(api.SQLFreeStmt(handle, UNBIND));
  setUp(1, null, null);
  statement.pinned.delete(memory);
}

/** The rows of the current result, many to a call wherever the columns' types allow. */
export function fetchBlocks(statement: Statement, columns: readonly Column[]): Iterable<RowBlock> {
  const widths = columns.map((column) => widthOf(column, statement.traits) ?? Infinity);
  const fitting = Math.floor(BOUND_BYTES / widths.reduce((sum, width) => sum + width));
  if (fitting === 0 || statement.traits.looselyTyped) return blocksOf(fetchRows(statement, columns));
  const rows = Math.min(fitting, rowsPerBlock(columns.length));
  const bound = columns.map((column, at) => new BoundColumn(column, widths[at] ?? 0, rows));
  return fetchBound(statement, bound, rows);
}
