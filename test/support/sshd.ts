import { execFileSync, spawn, spawnSync, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createServer, type AddressInfo } from 'node:net';
import { tmpdir, userInfo } from 'node:os';
import { join } from 'node:path';

const PROGRAM = '/usr/sbin/sshd';
/** OpenSSH lets no locked account in, such as `nobody`. */
const isLocked = () => spawnSync('sh', ['-c', 'getent shadow "$(id -un)" | grep -q "^[^:]*:!"']).status === 0;

export const NEEDS_SSHD = 'OpenSSH’s server, and an account that is not locked';
export const HAS_SSHD =
  process.platform === 'linux' && existsSync(PROGRAM) && !spawnSync('ssh-keygen', ['-?']).error && !isLocked();

/** Gives the key's fingerprint. */
export function makeKey(path: string, passphrase = '') {
  execFileSync('ssh-keygen', ['-q', '-t', 'ed25519', '-a', '1', '-N', passphrase, '-f', path]);
  return execFileSync('ssh-keygen', ['-l', '-f', `${path}.pub`], { encoding: 'utf8' }).split(' ')[1];
}

export async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}

function descendantsOf(pid: number): number[] {
  const parents = readdirSync('/proc').flatMap((name) => {
    try {
      const parent = /^\d+$/.test(name) && /\) \S (\d+)/.exec(readFileSync(`/proc/${name}/stat`, 'utf8'))?.[1];
      return parent ? [[Number(name), Number(parent)]] : [];
    } catch {
      return [];
    }
  });
  const below = (top: number): number[] =>
    parents.flatMap(([child, parent]) => (parent === top ? [...below(child), child] : []));
  return below(pid);
}

/**
 * A real OpenSSH server on loopback that lets the current user in, by key and for SFTP only.
 * It needs no test runner, so browser tests can use it too. The caller stops it.
 */
export async function startSshd({ sftpOptions = '' } = {}) {
  const folder = mkdtempSync(join(tmpdir(), 'greenbar-sshd-'));
  const [hostKeyFile, identity, config] = ['host', 'identity', 'config'].map((name) => join(folder, name));
  const [hostKey, user] = [makeKey(hostKeyFile), userInfo().username];
  makeKey(identity);
  // A server that runs as root insists on this empty folder.
  if (userInfo().uid === 0) mkdirSync('/run/sshd', { recursive: true, mode: 0o755 });
  const settings = `ListenAddress 127.0.0.1
    HostKey ${hostKeyFile}
    AuthorizedKeysFile ${identity}.pub
    AllowUsers ${user}
    PidFile none
    StrictModes no
    PasswordAuthentication no
    KbdInteractiveAuthentication no
    DisableForwarding yes
    Subsystem sftp internal-sftp ${sftpOptions}
    ForceCommand internal-sftp ${sftpOptions}\n`;
  writeFileSync(config, settings);

  let server: ChildProcess;
  const port = await freePort();
  const start = () =>
    new Promise<void>((resolve, reject) => {
      let log = '';
      server = spawn(PROGRAM, ['-D', '-e', '-f', config, '-p', String(port)], { stdio: ['ignore', 'ignore', 'pipe'] });
      server.stderr?.on('data', (text) => (log += text).includes('Server listening') && resolve());
      server.on('error', reject).on('exit', () => reject(new Error(`sshd ended: ${log}`)));
    });
  /** Ends the server and its sessions with no warning. */
  async function kill() {
    if (!server.pid || server.exitCode !== null || server.signalCode) return;
    const ended = once(server, 'exit');
    for (const pid of [...descendantsOf(server.pid), server.pid]) {
      try {
        process.kill(pid, 'SIGKILL');
      } catch {
        // It went with its child.
      }
    }
    await ended;
  }
  await start();
  return {
    ...{ port, user, identity, hostKey, hostKeyFile, start, kill },
    url: (path: string) => `sftp://${user}@127.0.0.1:${port}${path}`,
    stop: () => kill().then(() => rmSync(folder, { recursive: true, force: true })),
  };
}

export type Sshd = Awaited<ReturnType<typeof startSshd>>;
