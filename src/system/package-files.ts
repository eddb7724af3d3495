import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

/** An installed app has its files in an archive, and those that must be real files in a folder beside it. */
const ARCHIVE = /\.asar(\.unpacked)?$/;

function rootAbove(folder: string): string {
  const isRoot = ARCHIVE.test(folder) || existsSync(join(folder, 'package.json')) || dirname(folder) === folder;
  return isRoot ? folder : rootAbove(dirname(folder));
}

const ROOT = rootAbove(dirname(fileURLToPath(import.meta.url))).replace(ARCHIVE, '.asar');

export const IS_PACKAGED = ARCHIVE.test(ROOT);

/** A file that ships with Greenbar, whether this code runs from the source, from the build or in an installed app. */
export function packageFile(...parts: string[]): string {
  const unpacked = join(`${ROOT}.unpacked`, ...parts);
  return IS_PACKAGED && existsSync(unpacked) ? unpacked : join(ROOT, ...parts);
}
