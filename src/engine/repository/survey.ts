import type { Pair } from '../../library/repository/pair';
import { pickScripts } from '../../library/repository/pick-scripts';
import type { Request } from '../../library/repository/plans';
import type { ScriptStatus } from '../../library/repository/script-state';
import type { Selection, TransferOptions } from './options';

/** The states of the chosen scripts. */
export async function survey(
  pair: Pair,
  { names = [], verify = false, wholeNames }: Selection,
): Promise<ScriptStatus[]> {
  const all = await pair.list();
  const picked = names.length > 0 ? pickScripts(names, all, { library: pair.local.folder, wholeNames }) : undefined;
  const scripts = await pair.compare((name) => verify || picked?.has(name) === true);
  return picked ? scripts.filter(({ name }) => picked.has(name)) : scripts;
}

export async function requestFor(pair: Pair, options: TransferOptions): Promise<Request> {
  return { scripts: await survey(pair, options), named: Boolean(options.names?.length), force: options.force ?? false };
}
