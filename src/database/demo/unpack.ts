import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';

const BLOCK = 512;
const FOLDER = '5';

/**
 * Writes the files of the shipped data into a new folder. PGlite could do it, but only by starting PostgreSQL once more.
 * The archive is the build's own: a plain tar of folders and files with short names, whose checksum is gzip's.
 */
export function unpack(archive: Buffer, into: string): void {
  const tar = gunzipSync(archive, { chunkSize: 1 << 20 });
  const field = (from: number, length: number): string =>
    tar.toString('utf8', from, from + length).replace(/\0.*/s, '');
  mkdirSync(into, { recursive: true });
  for (let header = 0; tar[header];) {
    const path = join(into, field(header, 100));
    const size = parseInt(field(header + 124, 12), 8);
    const content = header + BLOCK;
    if (field(header + 156, 1) === FOLDER) mkdirSync(path, { recursive: true });
    else writeFileSync(path, tar.subarray(content, content + size));
    header = content + Math.ceil(size / BLOCK) * BLOCK;
  }
}
