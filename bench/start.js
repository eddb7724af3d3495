import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { greenbar, printRace, race, REPORT, tailOf } from './timing.js';

export function measure({ database, folder, rounds }) {
  const [script, out] = [join(folder, 'small.sql'), join(folder, 'small.txt')];
  writeFileSync(script, `${readFileSync(REPORT, 'utf8')} LIMIT 200`);
  const contenders = [
    { name: 'node -e 0', command: [process.execPath, '-e', '0'] },
    {
      name: 'Greenbar',
      command: greenbar(script, database, out),
      check: () => assert.match(tailOf(out), /COUNT +200\n$/),
    },
  ];
  printRace(`A report of 200 rows over ODBC, in ${rounds * 7} rounds`, race(contenders, rounds * 7));
}
