import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it, vi } from 'vitest';
import { body, product } from '../support/cli';
import { POSTGRESQL } from '../support/databases';
import { describeWith } from '../support/needs';

const { run, start, write, shell, folder, temporary } = product({ DATABASE: POSTGRESQL });
const odbc = ['--odbc', POSTGRESQL ?? ''];
const totalOf = (value: string, rows: number) =>
  `--;L0;Grand total\n--;S N; S\nSELECT n, ${value} AS v FROM generate_series(1, ${rows}) AS s(n)`;

describeWith('GREENBAR_TEST_POSTGRESQL', POSTGRESQL, 'faults amid a run', () => {
  it('Ctrl-C ends the statement on the server and leaves no file', async () => {
    const sleepers = async () => {
      const count = "SELECT COUNT(*) FROM pg_stat_activity WHERE wait_event = 'PgSleep' AND query LIKE '%sleep(601)%'";
      return body((await run(count, ...odbc)).stdout)[1]?.trim();
    };
    const { child, ended } = start(
      'run',
      write('slow.sql', 'VALUES (1); SELECT pg_sleep(601)'),
      ...odbc,
      '--out',
      'slow.txt',
    );
    await vi.waitFor(async () => expect(await sleepers()).toBe('1'), 60_000);
    child.kill('SIGINT');
    expect(await ended).toEqual({
      status: 130,
      stdout: '',
      stderr: '1 statement done, 0 failed, 1 not finished.\nCancelled.\n',
    });
    expect(await sleepers()).toBe('0');
    expect(readdirSync(temporary)).toEqual([]);
    expect(readdirSync(folder).filter((name) => /slow\.txt|tmp$/.test(name))).toEqual([]);
  });

  it('a connection lost amid the rows gives no totals, and runs no more', async () => {
    const dies = 'CASE WHEN n = 30000 THEN pg_terminate_backend(pg_backend_pid()) END';
    const { status, stdout, stderr } = await run(`${totalOf(dies, 90_000)}; VALUES (1)`, ...odbc);
    expect(stdout).toMatch(/INCOMPLETE: only [\d,]+ rows, and no totals/);
    expect(stdout).not.toMatch(/Grand total|SUM/);
    expect(stderr).toMatch(/case\.sql:3: error: .*\n0 statements done, 1 failed, 1 not finished/s);
    expect(status).toBe(1);
  });

  it('a spool that cannot grow fails the run and keeps the old file', async () => {
    write('large.sql', totalOf("repeat('x', 100)", 20_000));
    write('old.txt', 'last month');
    const { status, stderr } = await shell(
      `trap '' XFSZ; ulimit -f 600; greenbar run large.sql --odbc "$DATABASE" --out old.txt`,
    );
    expect(stderr).toMatch(/cannot write .*: the file has grown too large/);
    expect(readFileSync(join(folder, 'old.txt'), 'utf8')).toBe('last month');
    expect(status).toBe(1);
  });

  it('a full disk under standard output is a failure', async () => {
    const { status, stderr } = await shell(
      `greenbar run ${write('one.sql', 'VALUES (1)')} --odbc "$DATABASE" >/dev/full`,
    );
    expect({ status, stderr }).toEqual({
      status: 1,
      stderr: 'greenbar: cannot write standard output: the disk is full\n',
    });
  });

  it('a closed pipe is no failure', async () => {
    write('long.sql', `-- Long\n${totalOf('1', 50_000)}`);
    const result = await shell('set -o pipefail; greenbar run long.sql --odbc "$DATABASE" | head -n 1');
    expect(result).toEqual({ status: 0, stdout: 'Long\n', stderr: '1 statement done, 50,000 rows.\n' });
  });

  it.each([
    ['a refused sign-on', POSTGRESQL?.replace(/PWD=.*/, 'PWD=wrong-secret'), /password authentication failed/],
    ['a missing driver', 'Driver={No Such Driver};PWD=wrong-secret', /No Such Driver/],
  ])('%s is no connection, and shows no password', async (_, connectionString, message) => {
    const { status, stdout, stderr } = await run('VALUES (1)', '--odbc', connectionString ?? '');
    expect(stderr).toMatch(message);
    expect(stderr).not.toContain('wrong-secret');
    expect({ status, stdout }).toEqual({ status: 3, stdout: '' });
  });
});
