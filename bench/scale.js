import assert from 'node:assert/strict';
import { join } from 'node:path';
import { greenbar, printRace, race, REPORT, tailOf, TOTAL } from './timing.js';

/** It replaces the table, so it comes after the other parts that read it. */
export function measure({ database, folder, rounds }) {
  const out = join(folder, 'scale.txt');
  const toText = (name, total) =>
    race(
      [{ name, command: greenbar(REPORT, database, out), check: () => assert.ok(tailOf(out).includes(total)) }],
      rounds,
    );
  const [one] = toText('one million', TOTAL);
  database.load(10_000_000);
  const [ten] = toText('ten million', '49,999,950,000.00');
  printRace('Ten times the rows, to text', [one, ten]);
  console.log(`\nTen million rows take ${(ten.megabytes / one.megabytes).toFixed(2)} times the memory of one million.`);
}
