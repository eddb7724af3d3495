import { stat } from 'node:fs/promises';
import { resolve } from 'node:path';
import { msg } from '../../i18n/message';
import { UserError } from '../../i18n/user-error';
import { fileError } from '../../system/file-error';

/** The full paths of the scripts to open. A wrong name is told here, before any window is. */
export async function givenFiles(files: readonly string[]): Promise<string[]> {
  for (const path of files) {
    const found = await stat(path).catch((error: unknown) => {
      throw fileError(error, 'read', path, 'input');
    });
    if (!found.isFile()) throw new UserError('input', msg('{path} is not a file', { path }));
  }
  return files.map((path) => resolve(path));
}
