import { Option, type Command } from 'commander';
import type { Connection } from '../../database/connection';
import type { Console } from '../console';

export interface ConnectionOptions {
  readonly connection?: string;
  readonly odbc?: string;
}

export function withConnectionOptions(command: Command): Command {
  return command
    .addOption(new Option('--connection <name>', 'a named connection (default: demo)').conflicts('odbc'))
    .option('--odbc <string>', 'an ODBC connection string');
}

/** Checks the choice now, and gives the function that signs on. */
export async function connector(
  options: ConnectionOptions,
  console: Console,
): Promise<(signal: AbortSignal) => Promise<Connection>> {
  const { namedConnection, openConnection } = await import('../../engine/connections/open-connection');
  const target =
    options.odbc === undefined
      ? namedConnection(options.connection)
      : ({ kind: 'odbc', connectionString: options.odbc } as const);
  return (signal) => openConnection(target, { home: console.home, signal, notify: console.tell });
}
