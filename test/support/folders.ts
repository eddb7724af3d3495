import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll } from 'vitest';

const made: string[] = [];

afterAll(() => {
  for (const folder of made) rmSync(folder, { recursive: true, force: true });
});

/** An empty folder that goes when the file's tests are done. Its name has a blank and an accent, as people's have. */
export function temporaryFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'greenbar tést '));
  made.push(folder);
  return folder;
}
