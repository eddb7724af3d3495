import { expect, it, vi } from 'vitest';
import type { Connection } from '../../../src/database/connection';
import { DATABASES, describeOdbc, request, run, type TestDatabase } from '../../support/odbc';

const eventually = (check: () => Promise<void>) => vi.waitFor(check, { timeout: 60_000, interval: 20 });
const counting = (last: number) =>
  `WITH RECURSIVE r(n) AS (SELECT 1 UNION ALL SELECT n + 1 FROM r WHERE n < ${last}) SELECT n FROM r`;
const valueOf = async (connection: Connection, sql: string) => (await run(connection, sql)).rows[0][0];

for (const database of DATABASES) {
  const many = database === 'MariaDB' ? 'SELECT seq FROM seq_1_to_100000' : counting(100_000);

  describeOdbc(database, 'interruptions', (db) => {
    it.each(['columns', 'rows', 'end'])('runs the next statement after a loop was left at %s', async (kind) => {
      for await (const event of db.connection.execute(request(many))) if (event.kind === kind) break;
      expect(await valueOf(db.connection, 'SELECT 7')).toBe('7');
    });

    it('survives a cancel at any moment, which never hits the next statement', async () => {
      for (let delay = 0; delay < 30; delay++) {
        const signal = AbortSignal.timeout(delay);
        await run(db.connection, many, [], signal).then(
          ({ rows }) => expect(rows).toHaveLength(100_000),
          (error) => expect(error).toBe(signal.reason),
        );
        expect(await valueOf(db.connection, 'SELECT 7')).toBe('7');
      }
    });

    it('lets requests wait their turn', async () => {
      const answers = await Promise.all([db.run(many), db.run('SELECT 7')]);
      expect(answers.map(({ rows }) => rows.length)).toEqual([100_000, 1]);
    });

    it('says that a closed connection is closed', async () => {
      const connection = await db.open();
      await connection.close();
      expect(connection.isOpen).toBe(false);
      await expect(run(connection, 'SELECT 1')).rejects.toMatchObject({ kind: 'connection' });
    });
  });
}

/** Cancels a statement once the server is seen to sleep in it, and sees that the server has stopped. */
async function cancelSleeper(db: TestDatabase, sql: string, idQuery: string, sleepers: (id: string | null) => string) {
  const connection = await db.open();
  const count = sleepers(await valueOf(connection, idQuery));
  const controller = new AbortController();
  const outcome = run(connection, sql, [], controller.signal).catch((error) => error);
  await eventually(async () => expect(await valueOf(db.connection, count)).toBe('1'));
  controller.abort();
  expect(await outcome).toBe(controller.signal.reason);
  expect(await valueOf(db.connection, count)).toBe('0');
  expect(await valueOf(connection, 'SELECT 7')).toBe('7');
}

describeOdbc('PostgreSQL', 'the server’s side', (db) => {
  const sleepers = (id: string | null) =>
    `SELECT count(*) FROM pg_stat_activity WHERE pid = ${id} AND wait_event = 'PgSleep'`;
  const slowLater = 'SELECT n, CASE WHEN n = 9000 THEN pg_sleep(100) END FROM generate_series(1, 10000) n';

  it.each(['SELECT pg_sleep(100)', 'DO $$ BEGIN PERFORM pg_sleep(100); END $$', slowLater])('stops %s', (sql) =>
    cancelSleeper(db, sql, 'SELECT pg_backend_pid()', sleepers),
  );

  it('keeps the session when a loop is left during a slow fetch', async () => {
    for await (const event of db.connection.execute(request(slowLater))) if (event.kind === 'rows') break;
    expect(await valueOf(db.connection, 'SELECT 7')).toBe('7');
  });

  it('fails, with no end of the result, when the session is killed amid the rows', async () => {
    const connection = await db.open();
    const id = await valueOf(connection, 'SELECT pg_backend_pid()');
    const kinds = new Set<string>();
    const reading = async () => {
      for await (const { kind } of connection.execute(request(counting(1_000_000)))) {
        if (kind === 'rows' && !kinds.has(kind)) await db.run(`SELECT pg_terminate_backend(${id})`);
        kinds.add(kind);
      }
    };
    await expect(reading()).rejects.toMatchObject({ kind: 'connection', message: expect.stringContaining('was lost') });
    expect([[...kinds], connection.isOpen]).toEqual([['columns', 'rows'], false]);
  });

  it('fails on an error in a later row, and goes on', async () => {
    await expect(db.run('SELECT 1 / (n - 9000) FROM generate_series(1, 10000) n')).rejects.toMatchObject({
      kind: 'failure',
      message: 'division by zero',
      codes: { sqlState: '22012' },
    });
    expect(await valueOf(db.connection, 'SELECT 7')).toBe('7');
  });

  it('commits a change that follows an abandoned cursor', async () => {
    const connection = await db.open();
    for await (const event of connection.execute(request(counting(100_000)))) if (event.kind === 'rows') break;
    await run(connection, 'CREATE TABLE committed AS SELECT 7 AS n');
    expect(await valueOf(db.connection, 'SELECT n FROM committed')).toBe('7');
  });
});

describeOdbc('MariaDB', 'the server’s side', (db) => {
  const sleepers = (id: string | null) =>
    `SELECT count(*) FROM information_schema.processlist WHERE id = ${id} AND state = 'User sleep'`;
  const slowLater = 'SELECT seq, IF(seq = 90000, SLEEP(100), 0) FROM seq_1_to_100000';

  it.each(['SELECT SLEEP(100)', slowLater])('stops %s', (sql) =>
    cancelSleeper(db, sql, 'SELECT CONNECTION_ID()', sleepers),
  );

  it('fails when the session is killed amid the rows', async () => {
    const connection = await db.open();
    const id = await valueOf(connection, 'SELECT CONNECTION_ID()');
    const outcome = run(connection, slowLater).catch((error) => error);
    await eventually(async () => expect(await valueOf(db.connection, sleepers(id))).toBe('1'));
    await db.run(`KILL ${id}`);
    expect(await outcome).toMatchObject({ kind: 'connection', message: expect.stringContaining('was lost') });
  });

  it('fails on an error in a later row', async () => {
    const sql = 'SELECT seq, IF(seq = 9000, 18446744073709551615 + seq, 0) FROM seq_1_to_10000';
    await expect(db.run(sql)).rejects.toThrow('out of range');
  });
});

describeOdbc('SQLite', 'a statement without end', (db) => {
  it('is cancelled', async () => {
    const signal = AbortSignal.timeout(100);
    const sql = 'WITH RECURSIVE r(n) AS (SELECT 1 UNION ALL SELECT n FROM r) SELECT count(*) FROM r';
    await expect(run(db.connection, sql, [], signal)).rejects.toMatchObject({ name: 'TimeoutError' });
    expect(await valueOf(db.connection, 'SELECT 7')).toBe('7');
  });
});
