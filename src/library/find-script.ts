import { msg } from '../i18n/message';
import { UserError } from '../i18n/user-error';
import { nearest } from '../script/problem';
import { titleOf } from '../script/script-id';
import { scriptNames } from './script-names';

const loosely = (name: string): string =>
  name
    .normalize()
    .replaceAll('\\', '/')
    .replace(/\.sql$/i, '')
    .toLowerCase();

/** The one of `names` that a person means: case, `.sql` and the folder may be left off while that leaves no doubt. */
export function matchName(wanted: string, names: readonly string[]): string | undefined {
  const matches =
    [
      names.filter((name) => name === wanted),
      names.filter((name) => loosely(name) === loosely(wanted)),
      names.filter((name) => loosely(titleOf(name)) === loosely(wanted)),
    ].find((found) => found.length > 0) ?? [];
  if (matches.length <= 1) return matches[0];
  throw new UserError(
    'input',
    msg('{wanted} may mean {names}; give the whole name', { wanted, names: matches.join(', ') }),
  );
}

export async function findScript(wanted: string, library: string): Promise<string> {
  const names = await scriptNames(library);
  const name = matchName(wanted, names);
  if (name !== undefined) return name;
  const complaint = msg('there is no file {wanted}, and no such script in {library}', { wanted, library });
  const suggestion = nearest(titleOf(wanted), names.map(titleOf));
  throw new UserError(
    'input',
    suggestion ? msg('{complaint}; did you mean {suggestion}?', { complaint, suggestion }) : complaint,
  );
}
