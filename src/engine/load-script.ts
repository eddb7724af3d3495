import { existsSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { findScript } from '../library/find-script';
import { readScriptFile } from '../library/script-file';
import { seedLibrary } from '../library/seed-library';
import { parseScript, type Script } from '../script/parse-script';
import { libraryFolder } from './home';

/** `wanted` is a path or, failing that, a name in the library. */
export async function locateScript(wanted: string, home: string): Promise<string> {
  if (existsSync(wanted) && !statSync(wanted).isDirectory()) return wanted;
  const library = libraryFolder(home);
  await seedLibrary(library);
  return join(library, await findScript(wanted, library));
}

export async function loadScript(path: string, legacyCodePage: string): Promise<Script> {
  const { text, problems } = await readScriptFile(path, legacyCodePage);
  const script = parseScript(text);
  return { ...script, problems: [...problems, ...script.problems] };
}
