import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it, vi } from 'vitest';
import { DATA_FORMAT } from '../../../src/database/demo/data-folder';
import { demoIsWanted, openDemo, resetDemo } from '../../../src/database/demo/open-demo';
import { temporaryFolder } from '../../support/folders';
import { run } from './session';

const ENDLESS = 'UPDATE STAFF SET SALARY = (SELECT COUNT(*) FROM ORDER_LINES A, ORDER_LINES B, ORDER_LINES C)';
const SALARY = 'SELECT SALARY FROM STAFF WHERE EMPNO = 101';

it('keeps what was committed before a cancel, and nothing else, until a reset', async () => {
  const folder = temporaryFolder();
  let demo = await openDemo(folder);
  await run(demo, 'UPDATE STAFF SET SALARY = 5 WHERE EMPNO = 101');
  await run(demo, 'START TRANSACTION');
  await run(demo, 'UPDATE STAFF SET SALARY = 6 WHERE EMPNO = 101');
  await expect(run(demo, ENDLESS, [], AbortSignal.timeout(300))).rejects.toMatchObject({ name: 'TimeoutError' });
  expect(demo.isOpen).toBe(false);

  demo = await openDemo(folder);
  expect((await run(demo, SALARY)).rows).toEqual([['5.00']]);
  await demo.close();
  await resetDemo(folder);
  demo = await openDemo(folder);
  expect((await run(demo, SALARY)).rows).toEqual([['112000.00']]);
  await demo.close();
});

it('lets a second session wait for the first, even while the folder is being made', async () => {
  const [folder, onWait] = [temporaryFolder(), vi.fn()];
  const [opening, waiting] = [openDemo(folder), openDemo(folder, { onWait })];
  const first = await opening;
  await run(first, 'DELETE FROM STOCK');
  expect(onWait).toHaveBeenCalledOnce();
  expect(demoIsWanted(folder)).toBe(true);
  await first.close();
  const second = await waiting;
  expect(demoIsWanted(folder)).toBe(false);
  expect((await run(second, 'SELECT * FROM STOCK')).rows).toEqual([]);
  await second.close();
});

it('starts over after a first opening that was cut short', async () => {
  const folder = temporaryFolder();
  mkdirSync(join(folder, 'scratch'));
  writeFileSync(join(folder, 'scratch', 'PG_VERSION'), '19');
  await expect(openDemo(folder, { signal: AbortSignal.timeout(50) })).rejects.toMatchObject({ name: 'TimeoutError' });
  const demo = await openDemo(folder);
  expect((await run(demo, SALARY)).rows).toHaveLength(1);
  await demo.close();
  // Another PostgreSQL cannot read these folders, so it needs another format.
  expect([DATA_FORMAT, readFileSync(join(folder, 'data', 'PG_VERSION'), 'utf8').trim()]).toEqual([1, '19']);

  rmSync(join(folder, 'data', 'global'), { recursive: true });
  await expect(openDemo(folder)).rejects.toMatchObject({
    kind: 'connection',
    message: expect.stringContaining('reset it'),
  });
});

it("leaves a newer release's folder untouched", async () => {
  const folder = temporaryFolder();
  mkdirSync(join(folder, 'data'));
  writeFileSync(join(folder, 'data', 'greenbar-format'), `${DATA_FORMAT + 1}`);
  await expect(openDemo(folder)).rejects.toThrow('a newer Greenbar');
  await expect(resetDemo(folder)).rejects.toThrow('a newer Greenbar');
  expect(readdirSync(join(folder, 'data'))).toEqual(['greenbar-format']);
});

it('does not take a folder that has lost its files for an empty database', async () => {
  const folder = temporaryFolder();
  mkdirSync(join(folder, 'data'));
  writeFileSync(join(folder, 'data', 'greenbar-format'), `${DATA_FORMAT}`);
  await expect(openDemo(folder)).rejects.toThrow('damaged');
});
