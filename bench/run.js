// npm run bench [-- PART…] [--rounds N]      See docs/development/performance.md.
import { mkdtempSync, rmSync } from 'node:fs';
import { cpus, tmpdir, totalmem } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { startPostgres } from './postgres.js';

const PARTS = ['formats', 'figures', 'split', 'start', 'window', 'shapes', 'scale', 'catalogue'];

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { rounds: { type: 'string', default: '5' } },
});
const rounds = Number(values.rounds);
if (positionals.some((part) => !PARTS.includes(part)) || !(rounds >= 1)) {
  console.error(`Usage: npm run bench -- [${PARTS.join('|')}]… [--rounds N]`);
  process.exit(2);
}

const folder = mkdtempSync(join(tmpdir(), 'greenbar-bench-'));
process.on('exit', () => rmSync(folder, { recursive: true, force: true }));
for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => process.exit(130));
Object.assign(process.env, { GREENBAR_HOME: join(folder, 'home'), LC_ALL: 'C.UTF-8' });

const database = await startPostgres();
const memory = Math.round(totalmem() / 2 ** 30);
console.log(
  `${cpus().length} × ${cpus()[0].model}, ${memory} GB; Node ${process.version}; PostgreSQL ${database.version}`,
);
console.log(`Each figure is the median of ${rounds} rounds; memory is the highest peak.`);
database.load(1_000_000);

for (const part of PARTS.filter((name) => positionals.length === 0 || positionals.includes(name))) {
  const { measure } = await import(`./${part}.js`);
  await measure({ database, folder, rounds });
}
