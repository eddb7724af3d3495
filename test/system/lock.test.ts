import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync, utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'vite';
import { expect, it, vi } from 'vitest';
import { lockIsWanted, takeLock } from '../../src/system/lock';
import { temporaryFolder } from '../support/folders';

it('makes later callers wait in turn, and shows the holder that they do', async () => {
  const folder = temporaryFolder();
  const [order, onWait] = [[] as string[], vi.fn()];
  const turn = async (name: string) => {
    const release = await takeLock(folder, { onWait });
    order.push(name);
    release();
  };
  const release = await takeLock(folder, { onWait });
  expect(lockIsWanted(folder)).toBe(false);
  const waiter = turn('waiter');
  await new Promise((resolve) => setTimeout(resolve, 200));
  expect([order, lockIsWanted(folder), onWait.mock.calls.length]).toEqual([[], true, 1]);
  release();
  await Promise.all([waiter, turn('the first holder again')]);
  expect(order).toEqual(['waiter', 'the first holder again']);
  expect(readdirSync(folder)).toEqual([]);
});

it('stops waiting on a cancel, and leaves no ticket', async () => {
  const folder = temporaryFolder();
  await takeLock(folder);
  const cancel = new AbortController();
  const waiting = takeLock(folder, { signal: cancel.signal, onWait: () => cancel.abort(new Error('enough')) });
  await expect(waiting).rejects.toThrow('enough');
  expect(readdirSync(folder)).toHaveLength(1);
});

it('passes over a dead holder, one from before the boot and a waiter that has gone silent', async () => {
  const folder = temporaryFolder();
  const ticket = (name: string, time: number) => {
    writeFileSync(join(folder, name), '');
    utimesSync(join(folder, name), new Date(time), new Date(time));
  };
  ticket(`1-${spawnSync(process.execPath, ['-v']).pid}-a.holds`, Date.now());
  ticket(`1-${process.ppid}-b.holds`, Date.UTC(2001, 0));
  ticket(`1-${process.ppid}-c.waits`, Date.now() - 4000);
  const onWait = vi.fn();
  (await takeLock(folder, { onWait }))();
  expect(onWait).not.toHaveBeenCalled();
  expect(readdirSync(folder)).toEqual([`1-${process.ppid}-c.waits`]);
});

it('names a folder that cannot be made', async () => {
  const file = join(temporaryFolder(), 'file');
  writeFileSync(file, '');
  await expect(takeLock(join(file, 'lock'))).rejects.toThrow(/cannot write .*lock/);
});

it('lets one process in at a time', async () => {
  const folder = temporaryFolder();
  const output = { entryFileNames: 'lock.mjs' };
  await build({
    configFile: false,
    logLevel: 'error',
    build: { ssr: 'src/system/lock.ts', outDir: folder, rolldownOptions: { output } },
  });
  writeFileSync(join(folder, 'count'), '0');
  writeFileSync(
    join(folder, 'add.mjs'),
    `import { readFile, writeFile } from 'node:fs/promises';
     import { setTimeout } from 'node:timers/promises';
     import { takeLock } from './lock.mjs';
     for (let n = 0; n < 10; n++) {
       const release = await takeLock('lock');
       const count = await setTimeout(10, Number(await readFile('count', 'utf8')));
       await writeFile('count', String(count + 1));
       release();
     }`,
  );
  const adders = Array.from({ length: 4 }, () => spawn(process.execPath, ['add.mjs'], { cwd: folder }));
  await Promise.all(adders.map((adder) => once(adder, 'exit')));
  expect(readFileSync(join(folder, 'count'), 'utf8')).toBe('40');
});
