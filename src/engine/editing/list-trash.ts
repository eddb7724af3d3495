import { existsSync } from 'node:fs';
import { readdir } from 'node:fs/promises';
import { join } from 'node:path';
import { scriptNames } from '../../library/script-names';
import { fileError } from '../../system/file-error';

export interface Trashed {
  readonly id: string;
  readonly name: string;
  /** In ISO 8601. */
  readonly when: string;
}

const TIME_IN_ID = /^(\d{4})(\d\d)(\d\dT\d\d)(\d\d)(\d\d)(\d{3})Z-.*/;

/** The latest first. */
export async function listTrash(library: string): Promise<Trashed[]> {
  const trash = join(library, '.trash');
  if (!existsSync(trash)) return [];
  const ids = await readdir(trash).catch((error: unknown) => {
    throw fileError(error, 'read', trash);
  });
  const trashed: Trashed[] = [];
  for (const id of ids.filter((each) => TIME_IN_ID.test(each)).sort()) {
    const [name] = await scriptNames(join(trash, id)).catch(() => []);
    if (name) trashed.push({ id, name, when: id.replace(TIME_IN_ID, '$1-$2-$3:$4:$5.$6Z') });
  }
  return trashed.reverse();
}
