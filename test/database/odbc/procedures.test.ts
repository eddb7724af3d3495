import { beforeAll, expect, it } from 'vitest';
import { openOdbc } from '../../../src/database/odbc/open-odbc';
import { describeOdbc, ODBC, run } from '../../support/odbc';

const ARGUMENTS = 'IN factor INTEGER, INOUT amount DECIMAL(20,2), OUT word VARCHAR(9)';
const PROCEDURES = {
  PostgreSQL: `CREATE PROCEDURE p_1(${ARGUMENTS}) LANGUAGE plpgsql AS $$ BEGIN
    amount := amount * factor; word := 'ž😀'; RAISE NOTICE 'first'; RAISE WARNING 'Pozor, účet'; END $$`,
  MariaDB: `CREATE PROCEDURE p_1(${ARGUMENTS}) BEGIN
    SELECT 1 AS a, 'é' AS b; SELECT seq FROM seq_1_to_3; SET amount = amount * factor, word = 'ž😀';
    SIGNAL SQLSTATE '01000' SET MESSAGE_TEXT = 'Pozor, účet'; END`,
};

for (const database of ['PostgreSQL', 'MariaDB'] as const) {
  describeOdbc(database, 'procedures', (db) => {
    beforeAll(async () => {
      await db.run(PROCEDURES[database]);
      const body = database === 'MariaDB' ? 'BEGIN END' : `LANGUAGE sql AS ''`;
      await db.run(`CREATE PROCEDURE px1(IN other INTEGER) ${body}`);
    });

    it('gives every result, the output parameters last, and the warnings once', async () => {
      const { results, warnings, counts } = await db.run(
        'CALL p_1(?, ?, ?)',
        { type: 'text', value: '2' },
        { type: 'decimal', value: '90071992547409.93', direction: 'inout', name: 'AMOUNT' },
        { type: 'text', value: null, direction: 'out', name: 'WORD' },
      );
      const sets = database === 'MariaDB' ? ['a,b: 1,é', 'seq: 1,2,3'] : [];
      expect(results.map(({ columns, rows }) => `${columns.map(({ name }) => name)}: ${rows}`)).toEqual([
        ...sets,
        'AMOUNT,WORD: 180143985094819.86,ž😀',
      ]);
      expect(warnings).toEqual(database === 'MariaDB' ? ['Pozor, účet'] : ['first', 'Pozor, účet']);
      expect(counts).toEqual([]);
      expect((await db.run('SELECT 1')).warnings).toEqual([]);
    });

    it('finds the arguments, with or without a schema, in any case', async () => {
      const expected = [
        { name: 'factor', direction: 'in' },
        { name: 'amount', direction: 'inout' },
        { name: 'word', direction: 'out' },
      ];
      for (const schema of [undefined, db.schema, db.schema.toUpperCase()]) {
        expect(await db.connection.ask('argumentsOf', { schema, name: 'P_1', argumentCount: 3 })).toEqual(expected);
      }
    });

    it.each([
      { name: 'p_1', argumentCount: 1 },
      { name: 'nothing', argumentCount: 3 },
      { schema: 'nowhere', name: 'p_1', argumentCount: 3 },
    ])('finds none for %o', async (routine) => {
      expect(await db.connection.ask('argumentsOf', routine)).toEqual([]);
    });
  });
}

describeOdbc('MariaDB', 'later results', (db) => {
  it('fails where a procedure fails after its first result', async () => {
    await db.run(`CREATE PROCEDURE late() BEGIN SELECT 1; SIGNAL SQLSTATE '45000' SET MESSAGE_TEXT = 'Too late'; END`);
    await expect(db.run('CALL late()')).rejects.toThrow('Too late');
  });

  it('refuses the setting under which the driver drops their rows', async () => {
    await db.run('CREATE PROCEDURE two() BEGIN SELECT 1; SELECT seq FROM seq_1_to_5000; END');
    expect((await db.run('CALL two()')).rows).toHaveLength(5000);
    const connection = await openOdbc(`${ODBC.MariaDB};FORWARDONLY=1`);
    await expect(run(connection, `CALL ${db.schema}.two()`)).rejects.toThrow('FORWARDONLY');
    await connection.close();
  });
});

describeOdbc('SQLite', 'procedures', (db) => {
  it('has none', async () => {
    expect(await db.connection.ask('argumentsOf', { name: 'p', argumentCount: 1 })).toEqual([]);
  });
});
