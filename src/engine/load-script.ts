import { existsSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { findScript } from '../library/find-script';
import { readScriptFile } from '../library/script-file';
import { seedLibrary } from '../library/seed-library';
import { parseScript, type Script } from '../script/parse-script';
import { libraryFolder } from './home';
import type { Profile } from './profile';

/** `wanted` is a path or, failing that, a name in the library. */
export async function locateScript(wanted: string, home: string): Promise<string> {
  if (existsSync(wanted) && !statSync(wanted).isDirectory()) return wanted;
  const library = libraryFolder(home);
  await seedLibrary(library);
  return join(library, await findScript(wanted, library));
}

/** `text` as the script at `path`, whether or not the file holds it. A script that was never saved has no path. */
export function compileScript(text: string, path: string | undefined, profile: Profile): Promise<Script> {
  return Promise.resolve(parseScript(text));
}

export async function loadScript(path: string, profile: Profile): Promise<Script> {
  const { text, problems } = await readScriptFile(path, profile.settings.legacyCodePage);
  const script = await compileScript(text, path, profile);
  return { ...script, problems: [...problems, ...script.problems] };
}
