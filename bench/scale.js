import assert from 'node:assert/strict';
import { join } from 'node:path';
import { greenbar, printRace, race, REPORT, tailOf } from './timing.js';

/** It replaces the table, so it comes after the other parts that read it. */
export function measure({ database, folder, rounds }) {
  const out = join(folder, 'scale.txt');
  const toText = (name, total) =>
    race(
      [{ name, command: greenbar(REPORT, database, out), check: () => assert.ok(tailOf(out).includes(total)) }],
      rounds,
    );
  const one = toText('one million', '4,999,995,000.00');
  database.load(10_000_000);
  printRace('Ten times the rows, to text', [...one, ...toText('ten million', '49,999,950,000.00')]);
}
