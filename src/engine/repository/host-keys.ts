import { createHmac } from 'node:crypto';
import { readFile } from 'node:fs/promises';
import { homedir } from 'node:os';
import { join } from 'node:path';
import * as z from 'zod';
import { msg } from '../../i18n/message';
import { UserError } from '../../i18n/user-error';
import { fingerprintOf } from '../../library/repository/sftp/ssh-session';
import { serverOf, type SftpPlace } from '../../library/repository/where';
import { StoredFile } from '../../system/stored-file';
import type { Profile } from '../profile';

export interface HostKey {
  readonly server: string;
  readonly fingerprint: string;
  /** The key that was expected instead. Without it the server is new to us. */
  readonly expected?: string;
}

export class HostKeyError extends UserError {
  constructor(readonly key: HostKey) {
    const values = { server: key.server, fingerprint: key.fingerprint, expected: key.expected ?? '' };
    super(
      'connection',
      key.expected
        ? msg(
            'the host key of {server} has changed from {expected} to {fingerprint}, so another computer may be posing as it; nothing was sent. If its administrator confirms the new key, give it with --host-key',
            values,
          )
        : msg(
            'the host key of {server} is not confirmed yet; check {fingerprint} with its administrator, and give it once with --host-key',
            values,
          ),
    );
  }
}

function keysFile({ home, notify }: Profile): StoredFile<{ servers: Record<string, string> }> {
  const schema = z.object({ servers: z.record(z.string(), z.string()).default({}) });
  return new StoredFile(join(home, 'host-keys.json'), { version: 1, schema }, notify);
}

export function confirmedKey(profile: Profile, place: SftpPlace): string | undefined {
  return new Map(Object.entries(keysFile(profile).read().servers)).get(serverOf(place));
}

/** Anyone may confirm a server's first key; only an administrator may replace it. */
export async function rememberKey(profile: Profile, place: SftpPlace, fingerprint: string): Promise<void> {
  const known = confirmedKey(profile, place);
  if (known === fingerprint) return;
  if (known) profile.requireAdministrator();
  await keysFile(profile).update(({ servers }) => ({ servers: { ...servers, [serverOf(place)]: fingerprint } }));
}

function namesHost(pattern: string, host: string): boolean {
  const [, salt, hash] = /^\|1\|(.+)\|(.+)$/.exec(pattern) ?? [];
  if (!salt) return pattern.toLowerCase().split(',').includes(host);
  return createHmac('sha1', Buffer.from(salt, 'base64')).update(host).digest('base64') === hash;
}

/** True where the person has confirmed this very key for this server in OpenSSH already. */
export async function knownToOpenSsh({ host, port }: SftpPlace, fingerprint: string): Promise<boolean> {
  const text = await readFile(join(homedir(), '.ssh', 'known_hosts'), 'utf8').catch(() => '');
  const lines = text.split('\n').map((line) => line.trim().split(/\s+/));
  const isIt = (key = ''): boolean => fingerprintOf(Buffer.from(key, 'base64')) === fingerprint;
  if (lines.some(([marker, , , key]) => marker === '@revoked' && isIt(key))) return false;
  return lines.some(([hosts = '', , key]) => isIt(key) && namesHost(hosts, port === 22 ? host : `[${host}]:${port}`));
}
