import type { Connection } from '../../database/connection';
import { msg, type Message } from '../../i18n/message';
import { UserError } from '../../i18n/user-error';
import { withSuggestion } from '../../script/problem';
import { demoFolder } from '../home';

export type ConnectionTarget = { readonly kind: 'demo' } | { readonly kind: 'odbc'; readonly connectionString: string };

export interface OpenOptions {
  readonly home: string;
  readonly signal?: AbortSignal;
  readonly notify: (notice: Message) => void;
}

export const DEMO_IS_BUSY = msg('another Greenbar is using the demo database; waiting for it');

export function namedConnection(name = 'demo'): ConnectionTarget {
  if (name.toLowerCase() === 'demo') return { kind: 'demo' };
  throw new UserError('input', withSuggestion(msg('no connection {name}', { name }), name, ['demo']));
}

export async function openConnection(
  target: ConnectionTarget,
  { home, signal, notify }: OpenOptions,
): Promise<Connection> {
  if (target.kind === 'odbc')
    return (await import('../../database/odbc/open-odbc')).openOdbc(target.connectionString, signal);
  const { openDemo } = await import('../../database/demo/open-demo');
  return openDemo(demoFolder(home), { signal, onWait: () => notify(DEMO_IS_BUSY) });
}
