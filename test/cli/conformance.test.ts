import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, it } from 'vitest';
import { product } from '../support/cli';
import { onDemoAndPostgresql } from '../support/databases';

const FOLDER = 'test/fixtures/conformance';
const read = (name: string) => readFileSync(join(FOLDER, name), 'utf8');
const cases = readdirSync(FOLDER, { recursive: true, encoding: 'utf8' }).filter((name) => name.endsWith('.txt'));

onDemoAndPostgresql('reports of the compatible language', (database) => {
  const { run } = product();
  // PostgreSQL folds names to lower case.
  const lines = (text: string) => (database.length > 0 ? text.toUpperCase() : text).trimEnd().split(/ *\n/);

  beforeAll(async () => {
    const data = read('data.sql');
    const drops = [...data.matchAll(/CREATE TABLE (\w+)/g)].map(([, table]) => `DROP TABLE IF EXISTS ${table};\n`);
    expect(await run(drops.join('') + data, ...database)).toMatchObject({ status: 0 });
  });

  it.each(cases)('%s', async (name) => {
    const { status, stdout } = await run(read(name.replace(/txt$/, 'sql')), ...database);
    const undated = stdout.replace(/^\w+day, \w+ \d+, \d{4} at .*M$/gm, '{run time}');
    expect(lines(undated)).toEqual(lines(read(name)));
    expect(status).toBe(0);
  });
});
