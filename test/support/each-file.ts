import { afterAll, vi } from 'vitest';
import { closeAll } from './closing';
import { removeTemporaryFolders } from './folders';

// Vitest runs this for each test file. A hook at the top of another support module would serve only the first of the
// files that share a process.
afterAll(async () => {
  await closeAll().finally(removeTemporaryFolders);
  vi.unstubAllEnvs();
  vi.restoreAllMocks();
});
