import { msg } from '../../i18n/message';
import { UserError } from '../../i18n/user-error';
import { withSuggestion } from '../../script/problem';
import { matchName } from '../find-script';
import { badName, checkScriptName, nameKey } from '../safe-name';
import { isScriptName } from '../script-file';

export const withEnding = (name: string): string => (isScriptName(name) ? name : `${name}.sql`);

export function noSuchScript(wanted: string, names: readonly string[]): UserError {
  const fault = checkScriptName(withEnding(wanted));
  if (fault) return badName(wanted, fault);
  return new UserError(
    'input',
    withSuggestion(msg('there is no script {wanted}', { wanted }), withEnding(wanted), names),
  );
}

/** The scripts that a person means. A folder's name stands for all that is in it. */
export function pickScripts(wanted: readonly string[], names: readonly string[]): Set<string> {
  const all = new Set(names);
  const picked = wanted.flatMap((one) => {
    const name = all.has(one) ? one : matchName(one, names);
    const prefix = nameKey(`${one.replaceAll('\\', '/').replace(/\/$/, '')}/`);
    const found = name === undefined ? names.filter((other) => nameKey(other).startsWith(prefix)) : [name];
    if (found.length === 0) throw noSuchScript(one, names);
    return found;
  });
  return new Set(picked);
}
