import { describeWith } from './needs';

export const POSTGRESQL = process.env.GREENBAR_TEST_POSTGRESQL;

/** Runs a suite on the demo database and on PostgreSQL, with the options that select each. */
export function onDemoAndPostgresql(title: string, suite: (options: string[]) => void) {
  describeWith('nothing', true, `${title} on the demo database`, () => suite([]));
  describeWith('GREENBAR_TEST_POSTGRESQL', POSTGRESQL, `${title} on PostgreSQL`, () =>
    suite(['--odbc', POSTGRESQL ?? '']),
  );
}
