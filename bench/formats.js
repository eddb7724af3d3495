import assert from 'node:assert/strict';
import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { greenbar, printRace, race, REPORT, tailOf, TOTAL } from './timing.js';

const PEERS = resolve('node_modules/.cache/bench');
const QUERY = readFileSync(REPORT, 'utf8').replace(/^--.*/gm, '').replace(/\s+/g, ' ').trim();

const READ_WITH_PACKAGE = `
  const [folder, connectionString, query] = process.argv.slice(1);
  require(folder).connect(connectionString).then(async (connection) => {
    const cursor = await connection.query(query, { cursor: true, fetchSize: 2000 });
    let count = 0;
    while (!cursor.noData) count += (await cursor.fetch()).length;
    console.log(count);
  });`;

/** The `odbc` package is no dependency of Greenbar, so it is installed aside. Undefined where it cannot be built. */
function odbcPackage() {
  const folder = join(PEERS, 'node_modules/odbc');
  mkdirSync(PEERS, { recursive: true });
  if (!existsSync(folder)) spawnSync('npm', ['install', '--prefix', PEERS, '--no-save', 'odbc@2'], { stdio: 'ignore' });
  if (existsSync(folder)) return folder;
  console.log('Left out: the odbc package could not be installed (it needs a compiler and unixodbc-dev).');
  return undefined;
}

function peers({ psql, odbc }, out) {
  const streaming = `${odbc};UseDeclareFetch=1;Fetch=4000`;
  const folder = odbcPackage();
  const ends = (name, pattern) => ({ name, out: out(name), check: () => assert.match(tailOf(out(name)), pattern) });
  return [
    { ...ends('psql', /\(1000000 rows\)/), command: [...psql, '-f', REPORT] },
    { ...ends('isql', /999999/), command: ['isql', '-b', '-k', streaming], input: `${QUERY}\n` },
    ...(folder
      ? [
          {
            ...ends('odbc package', /^1000000/),
            command: [process.execPath, '-e', READ_WITH_PACKAGE, folder, streaming, QUERY],
          },
        ]
      : []),
  ];
}

const CHECKS = {
  txt: (path) => assert.ok(tailOf(path).includes(TOTAL)),
  csv(path) {
    const rows = readFileSync(path, 'latin1').trimEnd().split('\r\n').slice(1);
    const cents = rows.reduce((sum, row) => sum + BigInt(row.split(',')[6].replace('.', '')), 0n);
    assert.deepEqual([rows.length, cents], [1_000_000, BigInt(TOTAL.replace(/\D/g, ''))]);
  },
  pdf(path) {
    const [, pages] = /Pages:\s+(\d+)/.exec(execFileSync('pdfinfo', [path], { encoding: 'utf8' }));
    assert.ok(execFileSync('pdftotext', ['-f', pages, path, '-'], { encoding: 'utf8' }).includes(TOTAL));
  },
  xlsx(path) {
    const count = `unzip -p "$0" 'xl/worksheets/*' | tr '<' '\\n' | grep -cE '^v>4999995000(\\.00?)?$'`;
    assert.equal(execFileSync('sh', ['-c', count, path], { encoding: 'utf8' }).trim(), '1');
  },
  html: (path) => assert.ok(tailOf(path).includes(TOTAL)),
  json: (path) => assert.ok(tailOf(path).includes(TOTAL.replaceAll(',', ''))),
};

export function measure({ database, folder, rounds }) {
  const out = (name) => join(folder, `million.${name}`);
  const ours = Object.entries(CHECKS).map(([ending, check]) => ({
    name: `Greenbar to .${ending}`,
    command: greenbar(REPORT, database, out(ending)),
    check: () => check(out(ending)),
  }));
  printRace('A million rows', race([...peers(database, out), ...ours], rounds));
}
