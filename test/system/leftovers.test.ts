import { spawnSync } from 'node:child_process';
import { readdirSync, utimesSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { partialName } from '../../src/system/leftovers';
import { writeWhole } from '../../src/system/write-whole';
import { filesIn } from '../repository/people';
import { product } from '../support/cli';
import { temporaryFolder } from '../support/folders';

const ended = spawnSync(process.execPath, ['-v']).pid;
const partialOf = (pid: number) => partialName().replace(/\d+/, String(pid));

it('a start removes what ended processes left, and nothing else', async () => {
  const { cli, home, temporary, write } = product();
  const [inHome, inTemporary] = [filesIn(home), filesIn(temporary)];
  const fromAnotherComputer = (last: number) => `library/.greenbar-${ended}-00000000000000000${last}.tmp`;
  for (const folder of ['', 'library/Sales/', 'library/.trash/1/', 'drafts/', 'reports/Sales/'])
    inHome.put(folder + partialOf(ended), 'left');
  inHome.put(`${partialOf(ended)}/Half seeded.sql`, 'left');
  inHome.put(fromAnotherComputer(1), 'left');
  inTemporary.put(`greenbar-download-${ended}-abcDEF/file`, 'left');
  inTemporary.put('greenbar-spool-0123456789abcdef', 'left');
  for (const old of [join(home, fromAnotherComputer(1)), join(temporary, 'greenbar-spool-0123456789abcdef')])
    utimesSync(old, 1, 1);
  for (const name of [partialOf(process.pid), fromAnotherComputer(2), 'library/Notes.tmp']) inHome.put(name, 'stays');
  for (const name of [`greenbar-download-${process.pid}-abcDEF/file`, 'greenbar-spool-notes'])
    inTemporary.put(name, 'stays');

  expect(await cli('check', write('a.sql', 'VALUES 1'))).toMatchObject({ status: 0 });
  expect([inHome.all(), inTemporary.all()]).toEqual([Array(3).fill('stays'), Array(2).fill('stays')]);
});

it('an export removes the part of a killed one from its folder', async () => {
  const { folder, put } = filesIn(temporaryFolder());
  put(partialOf(ended), 'half a report');
  await writeWhole(join(folder, 'Sales.txt'), 'whole');
  expect(readdirSync(folder)).toEqual(['Sales.txt']);
});
