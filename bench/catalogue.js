// Times the Tables page on a PostgreSQL schema of 20,000 tables. It needs a build, chromium and GREENBAR_TEST_POSTGRESQL.
import { chromium } from '@playwright/test';
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

const [TABLES, AT_ONCE, SCHEMA] = [20_000, 500, `bench_${process.pid}`];
const odbc = process.env.GREENBAR_TEST_POSTGRESQL;
const home = mkdtempSync(join(tmpdir(), 'greenbar-bench-'));
const env = { ...process.env, GREENBAR_HOME: home };

function run(sql) {
  writeFileSync(join(home, 'step.sql'), sql);
  execFileSync(process.execPath, ['bin/greenbar.js', 'run', join(home, 'step.sql'), '--odbc', odbc], { env });
}

const forEachTable = (statement) =>
  Array.from({ length: TABLES / AT_ONCE }, (_, batch) => {
    const range = `${batch * AT_ONCE + 1}..${(batch + 1) * AT_ONCE}`;
    return `DO $$ BEGIN FOR n IN ${range} LOOP EXECUTE format('${statement}', n); END LOOP; END $$;`;
  }).join('\n');

async function timed(what, act) {
  const started = performance.now();
  await act();
  console.log(`${what}: ${Math.round(performance.now() - started)} ms`);
}

/** In the page, from a change of the search to the new count. */
function timeSearch(input, [text, count]) {
  const { document, performance, Event, HTMLInputElement, MutationObserver } = globalThis;
  const status = document.querySelector('.picker-foot [role=status]');
  const started = performance.now();
  Object.getOwnPropertyDescriptor(HTMLInputElement.prototype, 'value').set.call(input, text);
  input.dispatchEvent(new Event('input', { bubbles: true }));
  return new Promise((resolve) => {
    const look = () => status.textContent.replace(/\D/g, '') === String(count) && resolve(performance.now() - started);
    new MutationObserver(look).observe(status, { subtree: true, childList: true, characterData: true });
  });
}

async function measure(page, url) {
  await page.goto(url);
  await page.getByRole('button', { name: 'Tables', exact: true }).click();
  await page.getByLabel('Password', { exact: true }).fill(/PWD=([^;]*)/i.exec(odbc)[1]);
  await page.keyboard.press('Enter');
  const library = page.locator('.picker-scope select').first();
  await library.locator(`option[value=${SCHEMA}]`).waitFor({ state: 'attached' });
  await timed('open the library', async () => {
    await library.selectOption(SCHEMA);
    await page.getByText(/^20.?000 tables$/).waitFor();
  });
  const names = Array.from({ length: TABLES }, (_, at) => `t${at + 1}`);
  const times = [];
  for (const text of ['t1', 't12', 't123', 't1234', 't12345', 't', '7', '77', '777', '7777', '']) {
    const count = names.filter((name) => name.includes(text)).length;
    times.push(Math.round(await page.getByLabel('Find a table').evaluate(timeSearch, [text, count])));
  }
  times.sort((a, b) => a - b);
  console.log(`filter: median ${times[times.length >> 1]} ms, longest ${times.at(-1)} ms`);
  await timed('open a table', async () => {
    await page.getByLabel('Find a table').press('Enter');
    await page.getByText('0 rows').waitFor();
  });
}

run(`CREATE SCHEMA ${SCHEMA};\n${forEachTable(`CREATE TABLE ${SCHEMA}.t%s (id int, amount numeric(9,2))`)}`);
const connections = [{ kind: 'odbc', name: 'bench', connectionString: odbc.replace(/PWD=[^;]*/i, ''), asksPassword: true }];
writeFileSync(join(home, 'connections.json'), JSON.stringify({ version: 1, connections, inUse: 'bench' }));
const server = spawn(process.execPath, ['bin/greenbar.js', 'serve', '--no-open'], { env });
try {
  const [url] = await once(server.stdout, 'data');
  const browser = await chromium.launch({ executablePath: process.env.GREENBAR_TEST_CHROMIUM ?? '/usr/bin/chromium' });
  await measure(await browser.newPage(), String(url).trim()).finally(() => browser.close());
} finally {
  server.kill();
  run(`${forEachTable(`DROP TABLE ${SCHEMA}.t%s`)}\nDROP SCHEMA ${SCHEMA};`);
  rmSync(home, { recursive: true });
}
