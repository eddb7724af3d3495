import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { greenbar, printTable, race, tailOf } from './timing.js';

const TOTALLED = '--;L0;All\n--;S ordno; C\n';
const columns = (count) => Array.from({ length: count }, (_, at) => `amount + ${at} AS c${at}`).join(', ');

/** Each makes a script and its row count for a size of 1 or 4, and has the label of the larger. */
const SHAPES = {
  '75 → 300 columns, 20,000 rows': (size) => [`SELECT ordno, ${columns(75 * size - 1)} FROM bench_lines`, 20_000],
  '300 columns, 5,000 → 20,000 rows': (size) => [`SELECT ordno, ${columns(299)} FROM bench_lines`, 5000 * size],
  'A group a row, 100,000 → 400,000': (size) => [
    '--;L1;Order &ordno;ordno\n--;S amount; S; A\nSELECT * FROM bench_lines',
    100_000 * size,
  ],
  '1 MB values, 25 → 100 rows': (size) => [
    'SELECT ordno, repeat(md5(item), 32768) AS note FROM bench_lines',
    25 * size,
  ],
  '256 kB → 1 MB values, 100 rows': (size) => [
    `SELECT ordno, repeat(md5(item), ${8192 * size}) AS note FROM bench_lines`,
    100,
  ],
};

export function measure({ database, folder, rounds }) {
  const rows = Object.entries(SHAPES).map(([name, make]) => {
    const [small, large] = race(
      [1, 4].map((size) => {
        const [script, out, [query, count]] = [
          join(folder, `shape-${size}.sql`),
          join(folder, `shape-${size}.txt`),
          make(size),
        ];
        writeFileSync(script, `${TOTALLED}${query} ORDER BY ordno LIMIT ${count}`);
        return {
          command: greenbar(script, database, out),
          check: () => assert.match(tailOf(out), new RegExp(`COUNT +${count}\\n$`)),
        };
      }),
      rounds,
    );
    const both = (key, digits) => `${small[key].toFixed(digits)} → ${large[key].toFixed(digits)}`;
    return [name, both('seconds', 2), (large.seconds / small.seconds).toFixed(1), both('megabytes', 0)];
  });
  printTable('Four times the data, to text', [['', 'Seconds', '× the time', 'Peak MB'], ...rows]);
}
