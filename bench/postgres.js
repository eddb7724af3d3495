import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { randomBytes } from 'node:crypto';

const DEBIAN = '/usr/lib/postgresql';

/** Debian keeps the server's programs off the PATH. */
function serverProgram(name) {
  const [newest] = existsSync(DEBIAN) ? readdirSync(DEBIAN).sort((a, b) => b - a) : [];
  return newest ? join(DEBIAN, newest, 'bin', name) : name;
}

/** PostgreSQL refuses to run as root. */
function asOwner(command, input) {
  const [program, ...args] = process.getuid() === 0 ? ['runuser', '-u', 'postgres', '--', ...command] : command;
  return execFileSync(program, args, { cwd: '/', input, encoding: 'utf8' }).trim();
}

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

/** A server of the benchmark's own on loopback, which goes when this process ends. */
export async function startPostgres() {
  const [port, password] = [await freePort(), randomBytes(12).toString('hex')];
  const state = asOwner(['mktemp', '-d', join(tmpdir(), 'greenbar-bench-server-XXXXXX')]);
  const [data, control] = [join(state, 'data'), serverProgram('pg_ctl')];
  process.on('exit', () => {
    if (existsSync(join(data, 'postmaster.pid'))) asOwner([control, 'stop', '-D', data, '-m', 'immediate']);
    rmSync(state, { recursive: true, force: true });
  });
  asOwner(['tee', join(state, 'password')], password);
  const signOn = ['-U', 'bench', '-A', 'scram-sha-256', `--pwfile=${join(state, 'password')}`];
  asOwner([serverProgram('initdb'), '-D', data, ...signOn, '-E', 'UTF8', '--locale=C.UTF-8', '--no-sync']);
  const options = `-p ${port} -k ${state} -c listen_addresses=127.0.0.1 -c fsync=off`;
  asOwner([control, 'start', '-w', '-D', data, '-l', join(state, 'log'), '-o', options]);

  process.env.PGPASSWORD = password;
  const psql = ['psql', '-X', '-h', '127.0.0.1', '-p', String(port), '-U', 'bench', '-d', 'postgres'];
  const query = (sql, ...more) =>
    execFileSync('psql', [...psql.slice(1), '-qAt', '-v', 'ON_ERROR_STOP=1', ...more], {
      input: `SET client_min_messages = warning;\n${sql}`,
      encoding: 'utf8',
    }).trim();
  return {
    psql,
    query,
    odbc: `Driver={PostgreSQL Unicode};Server=127.0.0.1;Port=${port};Database=postgres;UID=bench;PWD=${password}`,
    version: query('SHOW server_version').split(' ')[0],
    load: (rows) => query(`${readFileSync('bench/data.sql', 'utf8')}\nCHECKPOINT;`, '-v', `rows=${rows}`),
  };
}
