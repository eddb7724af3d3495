import { expect, it } from 'vitest';
import type { Binding } from '../../../src/database/connection';
import { DATABASES, describeOdbc } from '../../support/odbc';

const WORDS = 'Žluťoučký 東京 😀 \'"; --\n?';

for (const database of DATABASES) {
  const [blob, clob, timestamp] = {
    PostgreSQL: ['BYTEA', 'TEXT', 'TIMESTAMP(6)'],
    MariaDB: ['LONGBLOB', 'LONGTEXT', 'DATETIME(6)'],
    SQLite: ['BLOB', 'TEXT', 'TIMESTAMP'],
  }[database];
  const quoted = (name: string) => (database === 'MariaDB' ? `\`${name}\`` : `"${name}"`);
  const long = '90071992547409931234567890.123456789012';
  const cases: [sqlType: string, Binding['type'], values: string[]][] = [
    ['DECIMAL(5,2)', 'decimal', ['-123.45', '0.05', '-0.05']],
    ['INTEGER', 'integer', ['-2147483648', '0']],
    ['BIGINT', 'bigint', ['9223372036854775807', '-9223372036854775808']],
    ['DATE', 'date', ['0001-01-01', '9999-12-31']],
    ['TIME', 'time', ['24:00:00', '00:00:00', '13:14:15']],
    [
      timestamp,
      'timestamp',
      ['2026-12-31 23:59:59.999999', '1899-01-02 03:04:05.000100', '2026-01-01 00:00:00.000000'],
    ],
    ['VARCHAR(30)', 'text', [WORDS, '', ' x ', '😀'.repeat(30)]],
    [clob, 'text', ['', 'é😀'.repeat(100_000), '😀'.repeat(50_000), 'short', 'x'.repeat(32_767), 'y'.repeat(32_768)]],
    [blob, 'binary', ['00ff5c7800', '', 'ab00'.repeat(100_000), 'cd'.repeat(65_536)]],
  ];
  if (database !== 'SQLite') cases.push(['DECIMAL(38,12)', 'decimal', [long, `-${long}`]]);

  describeOdbc(database, 'values', (db) => {
    it.each(cases)('keeps every bit of %s', async (sqlType, type, given) => {
      const values = [...given, null];
      await db.run('DROP TABLE IF EXISTS kept');
      await db.run(`CREATE TABLE kept (n INTEGER, v ${sqlType})`);
      for (const [n, value] of values.entries()) await db.run(`INSERT INTO kept VALUES (${n}, ?)`, { type, value });
      const { rows, columns } = await db.run('SELECT v FROM kept ORDER BY n');
      expect(rows.flat()).toEqual(values);
      expect(columns[0].kind).toBe(type === 'bigint' ? 'integer' : type);
      const found = await db.run('SELECT n FROM kept WHERE v = ?', { type, value: values[0] });
      expect(found.rows).toEqual([['0']]);
    });

    it('describes columns', async () => {
      await db.run(`CREATE TABLE shapes (c CHAR(5), v VARCHAR(300), d DECIMAL(9,2), l ${clob})`);
      expect((await db.run('SELECT * FROM shapes')).results).toEqual([
        {
          rows: [],
          columns: [
            { name: 'c', kind: 'text', size: 5, scale: 0, padded: true },
            { name: 'v', kind: 'text', size: 300, scale: 0 },
            { name: 'd', kind: 'decimal', size: 9, scale: 2 },
            { name: 'l', kind: 'text', size: 0, scale: 0 },
          ],
        },
      ]);
    });

    it('keeps Unicode in statements, names and messages', async () => {
      const { columns, rows } = await db.run(`SELECT 'Žluť 東京 😀' AS ${quoted('Částka 東')}`);
      expect([columns[0].name, rows]).toEqual(['Částka 東', [['Žluť 東京 😀']]]);
      await expect(db.run(`SELECT * FROM ${quoted('účty東')}`)).rejects.toThrow('účty東');
    });

    it('gives floats as plain decimals', async () => {
      await db.run('CREATE TABLE floats (f DOUBLE PRECISION)');
      await db.run('INSERT INTO floats VALUES (1.5e20), (-1.25e-7), (0.1)');
      const { rows } = await db.run('SELECT f FROM floats');
      expect(rows.flat()).toEqual(['150000000000000000000', '-0.000000125', '0.1']);
    });

    it('compares a decimal parameter as a number', async () => {
      const { rows } = await db.run('SELECT 1 WHERE 2.5 * 4 > ?', { type: 'decimal', value: '9.5' });
      expect(rows).toEqual([['1']]);
    });

    it('types computed columns', async () => {
      const { columns } = await db.run(`SELECT COUNT(*) AS ${quoted('No. of rows')}, 'a' AS t`);
      expect(columns.map(({ name, kind }) => [name, kind])).toEqual([
        ['No. of rows', 'integer'],
        ['t', 'text'],
      ]);
    });

    it('counts changed rows', async () => {
      await db.run('CREATE TABLE counted (n INTEGER)');
      expect((await db.run('INSERT INTO counted VALUES (1), (2), (3)')).counts).toEqual([3]);
      expect((await db.run('DELETE FROM counted WHERE n > 5')).counts).toEqual([0]);
      expect((await db.run('DELETE FROM counted WHERE n > ?', { type: 'integer', value: '5' })).counts).toEqual([0]);
    });

    it('fetches many blocks, and 300 wide columns', async () => {
      await db.run('CREATE TABLE digits (d INTEGER)');
      await db.run('INSERT INTO digits VALUES (0), (1), (2), (3), (4), (5), (6), (7), (8), (9)');
      const numbers = 'SELECT a.d * 1000 + b.d * 100 + c.d * 10 + e.d FROM digits a, digits b, digits c, digits e';
      const { rows } = await db.run(`${numbers} ORDER BY 1`);
      expect(rows.flat()).toEqual(Array.from({ length: 10_000 }, (_, n) => String(n)));
      const wide = Array.from({ length: 300 }, (_, n) => `CAST('v${n}' AS VARCHAR(4000))`);
      const row = wide.map((_, n) => `v${n}`);
      expect((await db.run(`SELECT ${wide.join()} FROM digits a, digits b`)).rows).toEqual(Array(100).fill(row));
    });
  });
}

describeOdbc('PostgreSQL', 'types of its own', (db) => {
  it('reads again what is longer than the driver said', async () => {
    const { rows } = await db.run(
      `SELECT repeat('é', n % 7 * 400)::varchar, n, repeat('9', n % 5 * 30 + 1)::numeric FROM generate_series(0, 8999) n`,
    );
    const row = (n: number) => ['é'.repeat((n % 7) * 400), String(n), '9'.repeat((n % 5) * 30 + 1)];
    expect(rows).toEqual(Array.from({ length: 9000 }, (_, n) => row(n)));
  });

  it('knows booleans and numbers that are none', async () => {
    const { rows, columns } = await db.run(`SELECT true, false, 'NaN'::numeric, '-Infinity'::float8`);
    expect([columns[0].kind, rows]).toEqual(['boolean', [['true', 'false', 'NaN', '-Infinity']]]);
  });

  it('takes hex digits for a text parameter in a binary place', async () => {
    const sql = `SELECT 1 WHERE '\\x00ff'::bytea = ?`;
    expect((await db.run(sql, { type: 'text', value: '00FF' })).rows).toEqual([['1']]);
    await expect(db.run(sql, { type: 'text', value: '0g' })).rejects.toThrow(/parameter 1 is binary.*hex digits/);
  });

  it('refuses a value above the limit, and goes on', async () => {
    await expect(db.run(`SELECT repeat('x', 34000000) AS "HUGE"`)).rejects.toThrow('HUGE is larger than 64 MB');
    expect((await db.run('SELECT 1')).rows).toEqual([['1']]);
  });
});
