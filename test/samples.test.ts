import { readdirSync } from 'node:fs';
import { resolve } from 'node:path';
import { expect, it } from 'vitest';
import { body, product } from './support/cli';

const greenbar = product();
const samples = readdirSync('scripts-repo', { recursive: true, encoding: 'utf8' }).filter((file) =>
  /\.sql$/.test(file),
);
const runSample = (file: string, ...args: string[]) => greenbar.cli('run', resolve('scripts-repo', file), ...args);
const lastLine = ({ stdout }: { stdout: string }) => body(stdout).at(-1)?.trim().split(/\s+/);

it('finds no problem in any sample', async () => {
  const checked = JSON.parse((await greenbar.cli('check', resolve('scripts-repo'), '--json')).stdout);
  expect(checked).toMatchObject(samples.map(() => ({ description: expect.stringMatching(/\w/), problems: [] })));
  expect(samples).toContain('Sales by region.sql');
});

it.each(samples)('%s gives a report on its defaults, without a warning', async (file) => {
  const { status, stdout, stderr } = await runSample(file);
  expect(stderr).toMatch(/^\d statements? done, [1-9]\d* rows\.\n$/);
  expect(stdout).not.toMatch(/&[A-Z]/);
  expect(status).toBe(0);
});

it('totals the same sales by customer as line by line', async () => {
  const summary = await runSample('Sales by region.sql', '--param', 'YEAR=2026');
  const period = ['--param', 'FROM=2026-01-01', '--param', 'TO=2026-12-31'];
  const lines = await runSample('Learn/10 Three levels with prompts.sql', ...period);
  expect(lastLine(summary)).toEqual(['Total', '584', '1,327,774.14', '456,933.09']);
  expect(lastLine(lines)).toEqual(['Total', '1,327,774.14']);
});
