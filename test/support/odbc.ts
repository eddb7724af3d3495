import { afterAll, beforeAll } from 'vitest';
import type { Binding, Connection } from '../../src/database/connection';
import { openOdbc } from '../../src/database/odbc/open-odbc';
import { say } from '../../src/i18n/say';
import type { Column, Row } from '../../src/values/column';
import { unpackRows } from '../../src/values/row-block';
import { describeWith } from './needs';

/** Connection strings, as `.ci/start-servers` prints them. */
export const ODBC = {
  PostgreSQL: process.env.GREENBAR_TEST_POSTGRESQL ?? '',
  MariaDB: process.env.GREENBAR_TEST_MARIADB ?? '',
  SQLite: process.env.GREENBAR_TEST_SQLITE ?? '',
};
export type Database = keyof typeof ODBC;
export const DATABASES = Object.keys(ODBC) as Database[];

export const request = (sql: string, bindings: Binding[] = []) => ({
  sql,
  bindings,
  isQuery: /^\s*(SELECT|WITH)\b/i.test(sql),
});

/** Runs a statement and gathers all that comes of it. `rows` and `columns` are those of the last result. */
export async function run(connection: Connection, sql: string, bindings: Binding[] = [], signal?: AbortSignal) {
  const results: { columns: readonly Column[]; rows: Row[] }[] = [];
  const [counts, warnings] = [[] as number[], [] as string[]];
  for await (const event of connection.execute(request(sql, bindings), signal)) {
    if (event.kind === 'columns') results.push({ columns: event.columns, rows: [] });
    if (event.kind === 'rows') results.at(-1)?.rows.push(...unpackRows(event.block));
    if (event.kind === 'count') counts.push(event.count);
    if (event.kind === 'warning') warnings.push(say(event.message));
  }
  return { results, counts, warnings, rows: results.at(-1)?.rows ?? [], columns: results.at(-1)?.columns ?? [] };
}

export interface TestDatabase {
  readonly schema: string;
  connection: Connection;
  run(sql: string, ...bindings: Binding[]): ReturnType<typeof run>;
  /** One more session in the same schema, closed with the suite. */
  open(): Promise<Connection>;
}

/** A suite on a real driver and server, in a schema of its own. */
export function describeOdbc(database: Database, title: string, suite: (db: TestDatabase) => void) {
  describeWith(`GREENBAR_TEST_${database.toUpperCase()}`, ODBC[database], `${title} on ${database}`, () => {
    const schema = `test_${crypto.randomUUID().slice(0, 8)}`;
    const opened: Connection[] = [];
    const db = {
      schema,
      run: (sql, ...bindings) => run(db.connection, sql, bindings),
      async open() {
        const connection = await openOdbc(ODBC[database]);
        opened.push(connection);
        if (database === 'SQLite') return connection;
        if (opened.length === 1) await run(connection, `CREATE SCHEMA ${schema}`);
        await run(connection, database === 'MariaDB' ? `USE ${schema}` : `SET search_path = ${schema}`);
        return connection;
      },
    } as TestDatabase;
    beforeAll(async () => {
      db.connection = await db.open();
    });
    afterAll(async () => {
      await Promise.all(opened.slice(1).map((connection) => connection.close()));
      if (database !== 'SQLite') await db.run(`DROP SCHEMA ${schema} ${database === 'MariaDB' ? '' : 'CASCADE'}`);
      await db.connection.close();
    });
    suite(db);
  });
}
