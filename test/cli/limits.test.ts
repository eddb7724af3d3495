import { expect, it } from 'vitest';
import { product } from '../support/cli';
import { POSTGRESQL } from '../support/databases';
import { describeWith } from '../support/needs';
import { startEngine } from '../support/engine';
import { say } from '../../src/i18n/say';

const { write, shell } = product({ NODE_OPTIONS: '--max-old-space-size=256', DATABASE: POSTGRESQL });

/** The cap on time counts the processor's seconds, so a busy machine does not reach it. */
const capped = (line: string) => shell(`ulimit -t 30; greenbar ${line}`);

it('refuses the largest scripts within 256 MB and 30 seconds', async () => {
  write('large/a size.sql', ' '.repeat(10 * 2 ** 20 + 1));
  write('large/b signs.sql', `VALUES\n${'1 + '.repeat(2_500_000)}1`);
  write('large/c entries.sql', `--;O ${';'.repeat(10_000_000)}\nVALUES 1`);
  write('large/d brackets.sql', '('.repeat(1_000_000));
  const { status, stdout } = await capped('check large /dev/zero');
  expect(stdout.trimEnd().split('\n')).toEqual([
    'large/a size.sql:1: error: large/a size.sql is larger than the 10 MB that a script may have',
    'large/b signs.sql:2: error: a script may have at most 1,000,000 words and signs',
    'large/c entries.sql:1: error: a directive may have at most 32,000 characters',
    'large/d brackets.sql:1: error: brackets may nest only 500 deep',
    '/dev/zero:1: error: /dev/zero is larger than the 10 MB that a script may have',
  ]);
  expect(status).toBe(2);
});

it('refuses a value of the demo database that is too large, and goes on', async () => {
  const { run } = startEngine({ scripts: { 'a.sql': "SELECT repeat('x', 34000000) AS big; VALUES (1)" } });
  const state = await run('a.sql');
  expect(JSON.stringify(state)).toContain('a value of {name} is larger than {limit} MB');
  expect(say(state.summary)).toBe('1 statement done, 1 failed.');
});

describeWith('GREENBAR_TEST_POSTGRESQL', POSTGRESQL, 'a result over ODBC', () => {
  it('is refused for a value that is too large, within the same caps', async () => {
    write('value.sql', "SELECT repeat('x', 34000000) AS big");
    const { status, stderr } = await capped('run value.sql --odbc "$DATABASE"');
    expect(stderr).toMatch(/^value.sql:1: error: .*a value of big is larger than 64 MB/i);
    expect(status).toBe(1);
  });
});
