import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

function rootAbove(folder: string): string {
  return existsSync(join(folder, 'package.json')) || dirname(folder) === folder ? folder : rootAbove(dirname(folder));
}

const ROOT = rootAbove(dirname(fileURLToPath(import.meta.url)));

/** A file that ships with Greenbar, whether this code runs from the source or from the build. */
export function packageFile(...parts: string[]): string {
  return join(ROOT, ...parts);
}
