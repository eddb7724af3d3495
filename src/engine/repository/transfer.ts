import { plainError } from '../../i18n/user-error';
import { carryOut } from '../../library/repository/carry-out';
import type { Pair } from '../../library/repository/pair';
import { planExport, planImport, type Request } from '../../library/repository/plans';
import type { Protocol } from '../../library/repository/protocol';
import type { Profile } from '../profile';
import type { RepositoryOptions, TransferOptions } from './options';
import { survey, withPair } from './with-pair';

export async function requestFor(pair: Pair, options: TransferOptions): Promise<Request> {
  return { scripts: await survey(pair, options), named: Boolean(options.names?.length), force: options.force ?? false };
}

export async function exportScripts(profile: Profile, options: TransferOptions = {}): Promise<Protocol> {
  profile.requireAdministrator();
  return withPair(profile, options, 'change', async (pair) => {
    // The first export makes the folder. One that was there before and is missing now is a share that is away.
    if (!pair.memory.repository) await pair.options.transport.makeFolder('').catch(() => undefined);
    const request = await requestFor(pair, options);
    for (const name of pair.listings.there.aside) await pair.central.repair(name);
    return carryOut(pair, planExport(pair, request));
  });
}

/** Also moves to the trash what was deleted there and not changed here. */
export function importScripts(profile: Profile, options: TransferOptions = {}): Promise<Protocol> {
  return withPair(profile, options, 'receive', async (pair) =>
    carryOut(pair, planImport(pair, await requestFor(pair, options))),
  );
}

/**
 * Brings what is new in the repository, and touches no edit. It never throws: a server that is away shows as
 * `stopped`. The protocol holds only what is worth telling.
 */
export async function updateAtStart(profile: Profile, options: RepositoryOptions = {}): Promise<Protocol> {
  try {
    const protocol = await importScripts(profile, { ...options, names: [], force: false });
    return { ...protocol, entries: protocol.entries.filter(({ outcome }) => outcome !== 'same' && outcome !== 'left') };
  } catch (error) {
    return { entries: [], stopped: plainError(error) };
  }
}
