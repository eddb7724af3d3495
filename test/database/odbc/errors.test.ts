import { existsSync } from 'node:fs';
import { createServer, type AddressInfo, type Socket } from 'node:net';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { installedDrivers } from '../../../src/database/odbc/installed';
import { loadDriverManager } from '../../../src/database/odbc/odbc-api';
import { openOdbc } from '../../../src/database/odbc/open-odbc';
import { temporaryFolder } from '../../support/folders';
import { describeOdbc, ODBC, run } from '../../support/odbc';

const refusal = (connectionString: string) =>
  openOdbc(connectionString).then(
    () => expect.unreachable(),
    (error) => {
      expect(error.kind).toBe('connection');
      return error.message as string;
    },
  );

async function listen(connected: (socket: Socket) => void) {
  const server = createServer(connected);
  await new Promise<void>((ready) => server.listen(0, '127.0.0.1', ready));
  return { server, port: `Port=${(server.address() as AddressInfo).port}` };
}

it('says what to install where there is no driver manager', () => {
  expect(() => loadDriverManager([join(temporaryFolder(), 'libodbc')])).toThrow(/no ODBC driver manager; .+/);
});

for (const [database, message, sqlState] of [
  ['PostgreSQL', 'column "nope" does not exist', '42703'],
  ['MariaDB', expect.stringMatching(/^Unknown column 'nope' in '[\w ]+'$/), '42S22'],
  ['SQLite', 'no such column: nope', 'HY000'],
] as const) {
  describeOdbc(database, 'errors', (db) => {
    it('gives the database’s own words and codes', async () => {
      const codes = { sqlState, nativeCode: expect.any(Number) };
      await expect(db.run('SELECT nope')).rejects.toMatchObject({ kind: 'failure', message, codes });
      expect(db.connection.isOpen).toBe(true);
    });

    if (database === 'SQLite') return;

    it('reports a refused sign-on without the password', async () => {
      // The server names the user, who here is named like the password.
      const text = await refusal(ODBC[database].replace(/(UID|PWD)=[^;]*/g, '$1=Wr0ng-secret'));
      expect(text).toMatch(/refused the sign-on.*\*\*\*/);
      expect(text).not.toContain('Wr0ng-secret');
    });

    it('tries a failing server once, and reports one that is gone', async () => {
      let calls = 0;
      const { server, port } = await listen((socket) => void (calls++, socket.destroy()));
      const connectionString = ODBC[database].replace(/Port=\d+/, port);
      expect(await refusal(connectionString)).toMatch(/^could not connect/);
      expect(calls).toBe(1);
      await new Promise((closed) => server.close(closed));
      expect(await refusal(connectionString)).toMatch(/^could not connect/);
    });

    it('gives up a silent server when told to', async () => {
      const controller = new AbortController();
      const { server, port } = await listen((socket) => {
        controller.abort();
        socket.destroy();
      });
      const opening = openOdbc(ODBC[database].replace(/Port=\d+/, port), controller.signal);
      await expect(opening).rejects.toMatchObject({ name: 'AbortError' });
      server.close();
    });
  });
}

describeOdbc('SQLite', 'the driver manager', () => {
  it('names a missing driver, and lists those that are there', async () => {
    expect(installedDrivers()).toContain('SQLite3');
    const text = await refusal('Driver={IBM i Acess};PWD=hunter22');
    expect(text).toMatch(/“IBM i Acess” is not installed; for IBM i, install .*Installed drivers: .*SQLite3/);
  });

  it('names a missing data source, and a string that names nothing', async () => {
    expect(await refusal('DSN=Nowhere')).toContain('no ODBC data source “Nowhere”');
    expect(await refusal('PWD=hunter22')).toContain('needs Driver= or DSN=');
  });

  it('hides a password that a slip has made part of the driver’s name', async () => {
    expect(await refusal('Driver={Nope;UID=me;PWD=hunter22')).not.toContain('hunter22');
    expect(await refusal('Driver=Nope PWD=hunter22')).not.toContain('hunter22');
  });

  it('opens a file whose path has an accent', async () => {
    const file = join(temporaryFolder(), 'účty 東.db');
    const connection = await openOdbc(`Driver=SQLite3;Database=${file}`);
    await run(connection, 'CREATE TABLE t (n INTEGER)');
    await connection.close();
    expect(existsSync(file)).toBe(true);
  });
});
