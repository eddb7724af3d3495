import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { body, product } from '../support/cli';

const { cli, run, write, folder, home } = product();
const ONE = 'SELECT CAST(1234.5 AS DECIMAL(7,2)) AS N FROM SYSIBM.SYSDUMMY1';

describe('greenbar run', () => {
  it('finds a sample by its name in a new library', async () => {
    const { status, stdout, stderr } = await cli('run', 'sales BY region');
    expect(stderr).toMatch(/^1 statement done, [\d,]+ rows\.\n$/);
    expect(stdout).toMatch(/\d,\d{3}\.\d\d/);
    expect(status).toBe(0);
  });

  it('writes numbers in the locale that is asked for', async () => {
    expect(body((await run(ONE, '--locale', 'de-DE')).stdout)).toEqual(['        N', '  1.234,5']);
  });

  it('binds values, by name and by number', async () => {
    const script =
      '--;? :WHO; CHAR; Who\n--;? 1; DEC; Amount; 7\nSELECT CAST(:WHO AS VARCHAR(20)) W, CAST(? AS DECIMAL(3,1)) A FROM SYSIBM.SYSDUMMY1';
    const { stdout } = await run(script, '--param', "who=x'); DROP--", '--param', '01=2.5');
    expect(body(stdout)[1]).toBe("x'); DROP--            2.5");
  });

  it('says what other statements did, runs on after a failure, and ends at STOP', async () => {
    const script =
      'CREATE TABLE QTEMP/T (A INT);\nINSERT INTO QTEMP/T VALUES (1), (2);\nSELECT * FROM NOPE;\nDELETE FROM QTEMP/T WHERE A = 3;\nSTOP;\nVALUES 99';
    const { status, stdout, stderr } = await run(script);
    expect(stdout.match(/^(CREATE|INSERT|DELETE|The).*/gm)).toEqual([
      'CREATE TABLE: done.',
      'INSERT: 2 rows.',
      expect.stringMatching(/^The statement on line 3 failed\. SQLSTATE 42\w+: .*NOPE/),
      'DELETE: 0 rows.',
    ]);
    expect(stdout).not.toMatch(/^ *99$/m);
    expect(stderr).toMatch(/^case\.sql:3: error: SQLSTATE.*\n3 statements done, 1 failed\.\n$/);
    expect(status).toBe(1);
  });

  it('warns of an unknown column and still prints the report', async () => {
    const { status, stdout, stderr } = await run('--;O SALRY\nSELECT 1 AS SALARY FROM SYSIBM.SYSDUMMY1');
    expect(stderr).toContain('case.sql:1: warning: no column SALRY; did you mean SALARY?');
    expect(stdout).toContain('SALARY');
    expect(status).toBe(0);
  });

  it('takes the format from the ending of --out', async () => {
    expect(await run(ONE, '--out', 'é 1.PDF')).toMatchObject({ status: 0, stdout: '' });
    expect(readFileSync(join(folder, 'é 1.PDF'), 'latin1')).toMatch(/^%PDF[^]*%%EOF\n$/);
  });

  it('keeps the old file when no report comes out', async () => {
    write('kept.txt', 'last month');
    const { status, stderr } = await run('SELECT * FROM NOPE', '--out', 'kept.txt');
    expect(stderr).toContain('kept.txt was not written');
    expect(readFileSync(join(folder, 'kept.txt'), 'utf8')).toBe('last month');
    expect(status).toBe(1);
  });

  it('keeps changes to the demo until it is reset', async () => {
    await run('CREATE TABLE MINE (A INT)');
    expect((await run('SELECT * FROM MINE')).status).toBe(0);
    expect((await cli('demo', 'reset')).status).toBe(0);
    expect((await run('SELECT * FROM MINE')).status).toBe(1);
  });

  it('sets damaged settings aside and leaves newer ones untouched', async () => {
    write('home/settings.json', '{"nullMark": ');
    expect((await run(ONE)).stderr).toMatch(/settings\.json is damaged/);
    const kept = readdirSync(home).filter((name) => name.startsWith('settings.json'));
    expect(kept.map((name) => readFileSync(join(home, name), 'utf8'))).toEqual(['{"nullMark": ']);

    write('home/settings.json', '{"version": 99}');
    expect((await run(ONE)).stderr).toMatch(/a newer release/);
    expect(readFileSync(join(home, 'settings.json'), 'utf8')).toBe('{"version": 99}');

    write('home/settings.json', '\ufeff{"version": 1, "nullMark": "n/a"}');
    expect(body((await run('SELECT CAST(NULL AS CHAR(3)) C FROM SYSIBM.SYSDUMMY1')).stdout)).toEqual(['C', 'n/a']);
  });
});

describe('a bad call', () => {
  const fresh = product();
  fresh.write('ok.sql', 'VALUES 1');
  fresh.write('string.sql', "VALUES 1;\nVALUES 'a");
  fresh.write('asks.sql', '--;? 1; DATE; From\n--;? 2; INT; Count\nVALUES (?, ?)');

  it.each([
    [['Sales by regoin'], /no such script in .*; did you mean Sales by region\?/],
    [['string.sql'], /string\.sql:2: error: this string is not closed/],
    [
      ['asks.sql', '--param', '1=2026-02-30'],
      /:1: error: parameter 1 \(From\): the calendar has no day.*\n.*:2: .*a value is needed/,
    ],
    [['asks.sql', '--param', '3=1'], /no parameter 3; choose from 1, 2/],
    [['asks.sql', '--param', '1'], /KEY=VALUE/],
    [['ok.sql', '--locale', 'nonsense!'], /no locale/],
    [['ok.sql', '--connection', 'dem'], /did you mean demo/],
    [['ok.sql', '--out', 'nowhere/a.txt'], /cannot write nowhere\/a\.txt: there is no such file or folder/],
    [['ok.sql', '--out', 'a.doc'], /does not tell its format/],
    [['ok.sql', '--out', 'ok.sql', '--format', 'text'], /is the script itself/],
    [['ok.sql', '--odcb=PWD=secret'], /unknown option '--odcb'/],
  ])('%j runs nothing', async (args, message) => {
    const { status, stdout, stderr } = await fresh.cli('run', ...args);
    expect(stderr).toMatch(message);
    expect(stderr).not.toMatch(/^\s+at |secret/m);
    expect({ status, stdout }).toEqual({ status: 2, stdout: '' });
    expect(existsSync(join(fresh.home, 'demo'))).toBe(false);
  });
});
