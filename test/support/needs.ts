import { describe, it } from 'vitest';

/** A suite that needs something from outside. Without it, the suite is skipped by name, and in CI it fails. */
export function describeWith(need: string, present: unknown, title: string, suite: () => void) {
  if (present) {
    describe(title, suite);
  } else if (process.env.CI) {
    it(title, () => {
      throw new Error(`needs ${need}`);
    });
  } else {
    process.stderr.write(`Skipped: ${title} (needs ${need})\n`);
    describe.skip(title, suite);
  }
}
