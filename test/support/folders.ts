import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

const made: string[] = [];

export function removeTemporaryFolders() {
  for (const folder of made.splice(0)) rmSync(folder, { recursive: true, force: true });
}

/** An empty folder that goes when the file's tests are done. Its name has a blank and an accent, as people's have. */
export function temporaryFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'greenbar tést '));
  made.push(folder);
  return folder;
}
