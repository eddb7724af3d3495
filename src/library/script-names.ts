import { readdir } from 'node:fs/promises';
import { join } from 'node:path';
import { errorCode, fileError } from '../system/file-error';
import { isScriptName } from './script-file';

async function namesUnder(folder: string, prefix: string): Promise<string[]> {
  const entries = await readdir(folder, { withFileTypes: true }).catch((error: unknown) => {
    if (prefix && errorCode(error) === 'ENOENT') return [];
    throw fileError(error, 'read', folder, 'input');
  });
  const names: string[] = [];
  for (const entry of entries) {
    if (entry.name.startsWith('.')) continue;
    if (entry.isDirectory()) names.push(...(await namesUnder(join(folder, entry.name), `${prefix}${entry.name}/`)));
    else if (isScriptName(entry.name)) names.push(prefix + entry.name);
  }
  return names;
}

/** The scripts in a folder and below it, as `sub/name.sql`. Hidden entries and links to folders are left out. */
export async function scriptNames(folder: string): Promise<string[]> {
  return (await namesUnder(folder, '')).sort();
}
