import { accessSync, constants, statSync } from 'node:fs';
import { dirname } from 'node:path';
import { errorCode } from './file-error';

/** True for a folder in which no file can be made, or which is missing and cannot be made itself. */
export function isReadOnly(folder: string): boolean {
  try {
    accessSync(folder, constants.W_OK);
    return !statSync(folder).isDirectory();
  } catch (error) {
    return errorCode(error) !== 'ENOENT' || dirname(folder) === folder || isReadOnly(dirname(folder));
  }
}
