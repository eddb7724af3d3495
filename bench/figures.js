import assert from 'node:assert/strict';
import { join } from 'node:path';
import { greenbar, printRace, race, REPORT, tailOf, TOTAL } from './timing.js';

/** Each script, and how often the total of AMOUNT stands on its last line of sums. */
const REPORTS = [
  ['plain', REPORT, 1],
  ['with a ratio and a running column', 'bench/running.sql', 2],
  ['as a cross-tab', 'bench/cross-tab.sql', 1],
];

export function measure({ database, folder, rounds }) {
  const contenders = REPORTS.map(([name, script, times], at) => {
    const out = join(folder, `figures-${at}.txt`);
    const check = () => assert.equal(tailOf(out).split(TOTAL).length - 1, times);
    return { name, command: greenbar(script, database, out), check };
  });
  printRace('A million rows to text, with further figures', race(contenders, rounds));
}
