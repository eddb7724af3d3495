import type { Connection } from '../../../database/connection';
import { msg } from '../../../i18n/message';
import { reasonOf } from '../../../i18n/user-error';
import type { Profile } from '../../profile';
import { checkRepository } from '../../repository/check-repository';
import { findConnection } from '../known-connections';
import { connect } from '../connect';
import type { ConnectionDefinition } from '../definition';
import { describeConnection } from '../describe-connection';
import { describeSignOn } from '../test-connection';
import { checkDrivers, checkKeyStore } from './check-computer';
import { checkSession } from './check-session';
import type { Finding } from './finding';

export interface DiagnoseOptions {
  /** The one in use, where it is missing. */
  readonly definition?: ConnectionDefinition;
  /** For a host that signs on in its own way. */
  readonly open?: () => Promise<Connection>;
  readonly signal?: AbortSignal;
}

async function repositoryFinding(profile: Profile, signal?: AbortSignal): Promise<Finding> {
  const { ok, message: detail, warnings } = await checkRepository(profile, { signal });
  signal?.throwIfAborted();
  const topic = msg('Repository');
  if (!ok) {
    const advice = msg('Put that right, then try “greenbar repo status”. Until then, scripts run from the local copy.');
    return { topic, status: 'problem', detail, advice };
  }
  const [first] = warnings;
  if (!first) return { topic, status: 'ok', detail };
  const values = { count: warnings.length, first };
  const advice = msg('Rename or remove {count|entry|entries} that cannot be transferred, such as {first}', values);
  return { topic, status: 'note', detail, advice };
}

/** Each finding as it is made. None holds a secret, and nothing is changed. */
export async function* diagnose(profile: Profile, options: DiagnoseOptions = {}): AsyncGenerator<Finding> {
  const {
    signal,
    definition = findConnection(profile),
    open = () => connect(profile, definition, { signal }),
  } = options;
  yield* checkDrivers(definition.kind);
  yield await checkKeyStore();
  const detail = msg('{name}: {details}', { name: definition.name, details: describeConnection(definition) });
  const topic = msg('Connection');
  yield definition.kind === 'ibm-i' && !definition.encrypt
    ? {
        topic,
        status: 'note',
        detail,
        advice: msg('Data crosses the network in the clear. Turn encryption on if the system has a certificate.'),
      }
    : { topic, status: 'ok', detail };

  let connection: Connection | undefined;
  try {
    try {
      connection = await open();
      yield { topic: msg('Sign-on'), status: 'ok', detail: describeSignOn(connection) };
    } catch (error) {
      signal?.throwIfAborted();
      const advice = msg('Put that right, then check again. Greenbar does not try again by itself.');
      yield { topic: msg('Sign-on'), status: 'problem', detail: reasonOf(error), advice };
    }
    yield* checkSession(connection, signal);
  } finally {
    await connection?.close();
  }
  yield await repositoryFinding(profile, signal);
}
