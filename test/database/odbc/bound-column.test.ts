import fc from 'fast-check';
import { expect, it } from 'vitest';
import { BlockWriter } from '../../../src/database/odbc/block-writer';
import { BoundColumn } from '../../../src/database/odbc/bound-column';
import { BLOCK_LIMITS, unpackRows } from '../../../src/values/row-block';

/** The blocks that come of rows of text, as a driver leaves them in its buffers. */
function blocksOf(rows: (string | null)[][], width: number, endsBlock: (row: number) => boolean = () => false) {
  const bound = rows[0].map((_, at) => {
    const column = new BoundColumn({ name: 'A', kind: 'text', size: 0, scale: 0 }, width, rows.length);
    rows.forEach(({ [at]: value }, row) =>
      column.lengths.set(value === null ? -1 : column.values.write(value, row * width, 'utf16le'), row),
    );
    return column;
  });
  const writer = new BlockWriter(bound.length, rows.length);
  return rows.flatMap((_, row) => {
    for (const column of bound) column.write(row, writer);
    return writer.isFull || endsBlock(row) || row === rows.length - 1 ? [writer.take()] : [];
  });
}

it('keeps values that repeat or nearly do, wherever the blocks end', () => {
  const value = fc.constantFrom(null, '', 'a', 'ab', 'bb', 'aa', 'ab ', 'abž');
  fc.assert(
    fc.property(
      fc.array(fc.tuple(value, value), { minLength: 1, size: 'large' }),
      fc.integer({ min: 1, max: 9 }),
      (rows, size) => {
        expect(blocksOf(rows, 10, (row) => row % size === 0).flatMap(unpackRows)).toEqual(rows);
      },
    ),
  );
});

it('writes a repeated value once, and still ends a block by the length that its rows have in print', () => {
  const long = 'x'.repeat(BLOCK_LIMITS.characters / 4);
  const blocks = blocksOf(new Array(6).fill([long]), long.length * 2 + 2);
  expect(blocks.map(({ rowCount, text }) => [rowCount, text.length])).toEqual([
    [4, long.length],
    [2, long.length],
  ]);
});
