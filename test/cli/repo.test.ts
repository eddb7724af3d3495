import { join } from 'node:path';
import { expect, it } from 'vitest';
import { filesIn } from '../repository/people';
import { product } from '../support/cli';

it('publishes, meets a conflict, shows it, resolves it, deletes and restores', async () => {
  const { cli, write, folder } = product();
  const { get } = filesIn(folder);
  const as =
    (library: string) =>
    (...args: string[]) =>
      cli('repo', ...args, '--library', library, '--repository', 'share');
  const [ann, bob] = [as('ann'), as('bob')];
  write('ann/Sales.sql', '--Sales\nSELECT 1\n');
  expect(await ann('export')).toMatchObject({ status: 0, stdout: 'exported  Sales.sql\n', stderr: '1 exported.\n' });
  expect(await bob('import', 'sales')).toMatchObject({ status: 0, stdout: 'imported  Sales.sql\n' });

  write('share/Sales.sql', '--Sales\nSELECT 2\n');
  write('bob/Sales.sql', '--Sales\nSELECT 3\nFROM T\n');
  expect(await bob('export')).toMatchObject({ status: 1, stdout: expect.stringMatching(/^conflict {2}Sales.sql/) });
  const reason = 'it was changed both here and there';
  expect(JSON.parse((await bob('status', '--json')).stdout)).toEqual([
    { name: 'Sales.sql', state: 'conflict', reason },
  ]);
  const lines = (await bob('diff', 'Sales')).stdout.replace(/ +/g, ' ').split('\n');
  expect(lines.slice(2)).toEqual(['--Sales --Sales', 'SELECT 3 | SELECT 2', 'FROM T <', '']);
  expect(await bob('resolve', 'Sales', 'mine')).toMatchObject({ status: 0 });
  expect((await bob('history', 'Sales', '1')).stdout).toBe('--Sales\nSELECT 2\n');

  expect(await bob('delete', 'Sales')).toMatchObject({ status: 2, stderr: expect.stringContaining('--yes') });
  expect(await ann('delete', 'Sales', '--yes')).toMatchObject({ status: 1 });
  expect(await bob('delete', 'Sales', '--force')).toMatchObject({ status: 0, stdout: 'deleted  Sales.sql\n' });
  expect([get('share/Sales.sql'), get('bob/Sales.sql')]).toEqual([undefined, undefined]);
  expect((await ann('history')).stdout).toMatch(/^Sales.sql\n +2 .* deleted by .+\n +1 .* replaced by .+\n$/);
  expect(await ann('restore', 'Sales')).toMatchObject({ status: 0 });
  expect(get('share/Sales.sql')).toContain('SELECT 3');
});

it('uses the demo’s repository until another is chosen, and tells failures apart', async () => {
  const { cli, folder } = product();
  expect((await cli('repo', 'status')).stdout).toMatch(/^(same .*\n)+$/);
  expect(await cli('repo', 'import', 'Sales by regoin')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('Sales by region'),
  });
  expect(await cli('--role', 'user', 'repo', 'export')).toMatchObject({ status: 2 });
  expect((await cli('repo', 'use', 'away')).stdout).toBe(`${join(folder, 'away')}\n`);
  expect(await cli('repo', 'import')).toMatchObject({ status: 3, stderr: expect.stringContaining('no such folder') });
});

it('moves in from the old program', async () => {
  const { cli, write, home } = product();
  write('old/scriptfiles/Stock.sql', 'SELECT 1');
  write('old/paramfiles/Q_Parameters.txt', 'HOST=ibmi.example\nNULL_PRINT_MARK=?');
  const { status, stdout, stderr } = await cli('migrate', 'old');
  expect([status, filesIn(home).get('library/Stock.sql')]).toEqual([0, 'SELECT 1']);
  expect(stdout).toMatch(/^taken over {2}script Stock.sql\n.*setting nullMark.*\n.*connection ibmi.example/);
  expect(stderr).toContain('greenbar connection use "ibmi.example"');
});
