import { describe } from 'vitest';
import { describeWith } from './needs';
import { scriptRunner } from './runs';

export const POSTGRESQL = process.env.GREENBAR_TEST_POSTGRESQL;

export function onDemoAndPostgresql(
  title: string,
  suite: (run: ReturnType<typeof scriptRunner>, isDemo: boolean) => void,
) {
  describe(`${title} on the demo database`, () => suite(scriptRunner(), true));
  describeWith('GREENBAR_TEST_POSTGRESQL', POSTGRESQL, `${title} on PostgreSQL`, () =>
    suite(scriptRunner(POSTGRESQL), false),
  );
}
