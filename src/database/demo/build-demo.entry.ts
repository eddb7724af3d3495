import { createHash } from 'node:crypto';
import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { packageFile } from '../../system/package-files';
import { writeWhole } from '../../system/write-whole';
import { SHIPPED_DATA } from './data-folder';

const SOURCES = ['db2.sql', 'company.sql', 'orders.sql'];
const STAMP = `${SHIPPED_DATA}.inputs`;

/** Makes the demo's data as shipped, unless its SQL and PGlite are those of the last time. */
async function buildDemo(): Promise<void> {
  const scripts = SOURCES.map((name) => readFileSync(packageFile('resources', 'demo', name), 'utf8'));
  const engine = createRequire(import.meta.url).resolve('@electric-sql/pglite');
  const release = readFileSync(join(dirname(engine), '..', 'package.json'), 'utf8');
  const inputs = createHash('sha256').update(release).update(scripts.join('\0')).digest('hex');
  if (existsSync(SHIPPED_DATA) && existsSync(STAMP) && readFileSync(STAMP, 'utf8') === inputs) return;

  const { PGlite } = await import('@electric-sql/pglite');
  const database = await PGlite.create();
  for (const script of [...scripts, 'VACUUM ANALYZE', 'CHECKPOINT']) await database.exec(script);
  const archive = await database.dumpDataDir('gzip');
  await database.close();
  await writeWhole(SHIPPED_DATA, new Uint8Array(await archive.arrayBuffer()));
  await writeWhole(STAMP, inputs);
}

buildDemo().catch((error: unknown) => {
  process.stderr.write(`The demo database could not be built: ${String(error)}\n`);
  process.exit(1);
});
