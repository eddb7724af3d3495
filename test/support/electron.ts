import { describe } from 'vitest';

/** Chromium's sandbox does not start as root, nor in most containers. */
export const NO_SANDBOX = '--no-sandbox';

/** A suite that needs a program which this variable names. CI has no Electron, so it is skipped there too. */
export function describeGiven(variable: string, title: string, suite: (program: string) => void) {
  const program = process.env[variable];
  if (!program) process.stderr.write(`Skipped: ${title} (needs ${variable})\n`);
  describe.skipIf(!program)(title, () => suite(program ?? ''));
}
