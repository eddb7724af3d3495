import { afterAll, beforeAll, expect, it } from 'vitest';
import type { Binding, Connection } from '../../../src/database/connection';
import { openDemo } from '../../../src/database/demo/open-demo';
import { verbatim } from '../../../src/i18n/message';
import { temporaryFolder } from '../../support/folders';
import { run } from './session';

let demo: Connection;
beforeAll(async () => void (demo = await openDemo(temporaryFolder())));
afterAll(() => demo.close());

const text = (value: string | null): Binding => ({ type: 'text', value });

it('gives every type of value back as it was bound', async () => {
  const bindings: Binding[] = [
    text("Kůň's \\ 日本 😀"),
    { type: 'integer', value: '-2147483648' },
    { type: 'bigint', value: '9007199254740993' },
    { type: 'decimal', value: '-12345678901234567890123456.780' },
    { type: 'date', value: '0001-01-01' },
    { type: 'time', value: '24:00:00' },
    { type: 'timestamp', value: '2026-03-29 02:30:00.120000' },
    { type: 'binary', value: '00ff' },
    { type: 'date', value: null },
  ];
  const { columns, rows } = await run(demo, `VALUES (${bindings.map(() => '?').join()})`, bindings);
  expect(rows).toEqual([bindings.map(({ value }) => value)]);
  expect(columns.map(({ kind }) => kind)).toEqual(bindings.map(({ type }) => type.replace('bigint', 'integer')));
});

it('lets the place of a text marker decide its type', async () => {
  const sql = "SELECT EMPNO FROM STAFF WHERE EMPNO=? AND HIRED < ? AND ? IS NULL AND X'0aff' = ?AND 1 = 1";
  const given = (hex: string) => run(demo, sql, ['101', '2000-01-01', null, hex].map(text));
  expect((await given('0AFF')).rows).toEqual([['101']]);
  await expect(given('xyz')).rejects.toThrow('"xyz" cannot be used as binary data');
  await expect(run(demo, sql, [text('101')])).rejects.toThrow('4 markers but 1 value');
});

it('describes lengths, scales and padding', async () => {
  const { columns } = await run(demo, 'SELECT DEPTNO, NAME, EMPNO, SALARY FROM STAFF WHERE 1 = 0');
  expect(columns).toEqual([
    { name: 'DEPTNO', kind: 'text', size: 3, scale: 0, padded: true },
    { name: 'NAME', kind: 'text', size: 20, scale: 0 },
    { name: 'EMPNO', kind: 'integer', size: 5, scale: 0 },
    { name: 'SALARY', kind: 'decimal', size: 9, scale: 2 },
  ]);
});

it('streams rows, and can be left amid them', async () => {
  const sql = 'SELECT A.ORDNO FROM ORDER_LINES A, ORDER_LINES B, ORDER_LINES C';
  let seen = 0;
  for await (const event of demo.execute({ sql, bindings: [], isQuery: true })) {
    if (event.kind === 'rows' && (seen += event.block.rowCount) > 5000) break;
  }
  const { rows } = await run(demo, 'SELECT N FROM GENERATE_SERIES(1, 6000) AS N');
  expect(rows).toEqual(Array.from({ length: 6000 }, (_, at) => [`${at + 1}`]));
});

it('never ends a result that fails amid its rows', async () => {
  const kinds = new Set();
  const sql = 'SELECT 1 / (5000 - N) FROM GENERATE_SERIES(1, 6000) AS N';
  const read = async () => {
    for await (const { kind } of demo.execute({ sql, bindings: [], isQuery: true })) kinds.add(kind);
  };
  await expect(read()).rejects.toMatchObject({ codes: { sqlState: '22012' } });
  expect([...kinds]).toEqual(['columns', 'rows']);
});

it('counts changed rows, and reports a failure that comes with the commit', async () => {
  expect((await run(demo, 'CREATE TABLE ONCE (N INT UNIQUE DEFERRABLE INITIALLY DEFERRED)')).count).toBe(-1);
  expect((await run(demo, 'INSERT INTO ONCE VALUES 1, 2')).count).toBe(2);
  expect((await run(demo, 'DELETE FROM ONCE WHERE N = 3')).count).toBe(0);
  await expect(run(demo, 'UPDATE ONCE SET N = 1')).rejects.toMatchObject({ codes: { sqlState: '23505' } });
});

it("passes on a procedure's warnings and output", async () => {
  await run(
    demo,
    `CREATE PROCEDURE QGPL/TWICE (N INT, OUT RESULT INT) LANGUAGE PLPGSQL
     AS $$ BEGIN RAISE NOTICE 'chatter'; RAISE WARNING 'careful'; result := n * 2; END $$`,
  );
  expect(await demo.ask('argumentsOf', { name: 'TWICE', argumentCount: 2 })).toEqual([
    { name: 'N', direction: 'in' },
    { name: 'RESULT', direction: 'out' },
  ]);
  expect(await demo.ask('argumentsOf', { schema: 'DEMO', name: 'TWICE', argumentCount: 2 })).toEqual([]);
  const output: Binding = { ...text(null), direction: 'out', name: 'ANSWER' };
  expect(await run(demo, 'CALL QGPL/TWICE(?, ?)', [text('21'), output])).toMatchObject({
    columns: [{ name: 'ANSWER' }],
    rows: [['42']],
    warnings: [verbatim('careful')],
  });
});

it('outlasts thousands of failures', async () => {
  for (let n = 0; n < 3000; n++) await expect(run(demo, 'VALUES 1 / 0')).rejects.toThrow('division by zero');
  const sql = 'SELECT COUNT(DIGITS(N)) FROM GENERATE_SERIES(1, 30000) AS N';
  expect((await run(demo, sql)).rows).toEqual([['30000']]);
});

it('ships the same commented data at every build', async () => {
  const sql = 'SELECT COUNT(DISTINCT ORDNO), COUNT(*), SUM(AMOUNT), MIN(ORDERED), MAX(ORDERED) FROM ORDER_LINES';
  expect((await run(demo, `${sql} JOIN ORDERS USING (ORDNO)`)).rows).toEqual([
    ['1078', '3256', '2464860.56', '2025-01-02', '2026-12-17'],
  ]);
  const uncommented = `SELECT RELNAME, ATTNAME FROM PG_CLASS C JOIN PG_ATTRIBUTE ON ATTRELID = C.OID
    WHERE RELNAMESPACE = TO_REGNAMESPACE('demo') AND RELKIND = 'r' AND ATTNUM > 0
      AND COL_DESCRIPTION(C.OID, ATTNUM) || OBJ_DESCRIPTION(C.OID) IS NULL`;
  expect((await run(demo, uncommented)).rows).toEqual([]);
});
