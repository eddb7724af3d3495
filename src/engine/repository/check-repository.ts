import { existsSync } from 'node:fs';
import { msg, type Message } from '../../i18n/message';
import { reasonOf } from '../../i18n/user-error';
import { listScripts } from '../../library/repository/list-scripts';
import { unreachable } from '../../library/repository/transport';
import type { Profile } from '../profile';
import { repositoryInUse, type RepositoryInUse } from './choice';
import { withRepository } from './open-repository';
import type { AccessOptions } from './options';

export interface RepositoryCheck extends Partial<Pick<RepositoryInUse, 'where' | 'source'>> {
  readonly ok: boolean;
  /** One sentence: where it is, and what it holds or why it cannot be listed. */
  readonly message: Message;
  /** Entries that cannot be transferred, each with its cause. */
  readonly warnings: readonly Message[];
}

/** For `greenbar doctor`. It never throws, changes nothing and tells no secret. */
export async function checkRepository(
  profile: Profile,
  options: Pick<AccessOptions, 'repository' | 'signal' | 'connect' | 'password' | 'identity'> = {},
): Promise<RepositoryCheck> {
  let place: Pick<RepositoryCheck, 'where' | 'source'> = {};
  try {
    const { where, source } = repositoryInUse(profile, options.repository);
    place = { where, source };
    if (source === 'demo' && !existsSync(where)) {
      const message = msg('none is set up; the demo’s will be made in {where} on first use', { where });
      return { ...place, ok: true, message, warnings: [] };
    }
    const listing = await withRepository(profile, options, ({ transport }) => listScripts(transport, options.signal));
    if (!listing) throw unreachable(where, msg('there is no such folder'));
    const message = msg('{where} holds {count|script|scripts}', { where, count: listing.scripts.size });
    const warnings = [...listing.faults].map(([name, reason]) => msg('{name}: {reason}', { name, reason }));
    return { ...place, ok: true, message, warnings };
  } catch (error) {
    return { ...place, ok: false, message: reasonOf(error), warnings: [] };
  }
}
