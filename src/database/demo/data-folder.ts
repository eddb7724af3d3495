import { existsSync } from 'node:fs';
import { readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { msg } from '../../i18n/message';
import { errorCode, fileError } from '../../system/file-error';
import { packageFile } from '../../system/package-files';
import { DatabaseError } from '../database-error';
import { rename, rm } from '../../system/held-files';
import { unpack } from './unpack';

/** Raise it when an existing folder will no longer do: another PostgreSQL in PGlite, or a change to db2.sql. */
export const DATA_FORMAT = 1;
/** The data as shipped, which the build makes. */
export const SHIPPED_DATA = packageFile('dist', 'demo.tar.gz');

const FORMAT_FILE = 'greenbar-format';
const dataOf = (folder: string): string => join(folder, 'data');
/** Data on its way in or out, so that `data` is whole or absent whenever the process ends. */
const scratchOf = (folder: string): string => join(folder, 'scratch');
const remove = (path: string): Promise<void> => rm(path, { recursive: true, force: true });

/** 0 where none is recorded. */
async function formatOf(folder: string): Promise<number> {
  const file = join(dataOf(folder), FORMAT_FILE);
  const recorded = await readFile(file, 'utf8').catch((error: unknown) => {
    if (errorCode(error) === 'ENOENT') return '';
    throw fileError(error, 'read', file, 'connection');
  });
  if (!(Number(recorded) > DATA_FORMAT)) return Number(recorded) || 0;
  throw new DatabaseError(
    'connection',
    msg('a newer Greenbar made the demo database in {folder}; use that release, or move the folder away', { folder }),
  );
}

/** The folder of PostgreSQL's files. The first time, it is filled with the shipped data. The caller holds the lock. */
export async function prepareData(folder: string): Promise<string> {
  const [data, scratch] = [dataOf(folder), scratchOf(folder)];
  if (existsSync(data)) {
    // Without this file, PGlite would make an empty database in its place.
    if ((await formatOf(folder)) === DATA_FORMAT && existsSync(join(data, 'PG_VERSION'))) return data;
    throw new DatabaseError(
      'connection',
      msg('the demo database in {folder} is damaged or from an older Greenbar; reset it', { folder }),
    );
  }
  const archive = await readFile(SHIPPED_DATA).catch((error: unknown) => {
    throw fileError(error, 'read', SHIPPED_DATA, 'connection');
  });
  try {
    await remove(scratch);
    unpack(archive, scratch);
    await writeFile(join(scratch, FORMAT_FILE), `${DATA_FORMAT}\n`);
    await rename(scratch, data);
    return data;
  } catch (error) {
    await remove(scratch).catch(() => undefined);
    throw fileError(error, 'write', data, 'connection');
  }
}

/** Deletes the demo's data. The caller must hold the folder's lock. */
export async function discardData(folder: string): Promise<void> {
  const [data, scratch] = [dataOf(folder), scratchOf(folder)];
  await formatOf(folder);
  try {
    await remove(scratch);
    if (existsSync(data)) await rename(data, scratch);
    await remove(scratch);
  } catch (error) {
    throw fileError(error, 'write', data);
  }
}
