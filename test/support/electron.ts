import { dirname, join } from 'node:path';
import { beforeAll, describe } from 'vitest';
import { temporaryFolder } from './folders';

const ELECTRON = process.platform === 'linux' ? process.env.GREENBAR_TEST_ELECTRON : undefined;

/** Chromium's sandbox does not start as root, nor in most containers. */
export const NO_SANDBOX = '--no-sandbox';

/** A suite on the Linux folder build, made with the Electron that is given. CI has none, so it is skipped there too. */
export function describePackaged(title: string, electronFuses: object, suite: (folder: string) => void) {
  if (!ELECTRON) process.stderr.write(`Skipped: ${title} (needs Linux, and an Electron in GREENBAR_TEST_ELECTRON)\n`);
  const output = temporaryFolder();
  describe.skipIf(!ELECTRON)(title, () => {
    beforeAll(async () => {
      const { build } = await import('electron-builder');
      await build({
        linux: ['dir'],
        config: { electronDist: dirname(ELECTRON), directories: { output }, electronFuses },
      });
    }, 600_000);
    suite(join(output, process.arch === 'x64' ? 'linux-unpacked' : `linux-${process.arch}-unpacked`));
  });
}
