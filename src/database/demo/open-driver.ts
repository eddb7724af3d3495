import { PGlite } from '@electric-sql/pglite';
import { msg, type Message } from '../../i18n/message';
import { reasonOf, UserError } from '../../i18n/user-error';
import { optimiseOnlyBusyCode } from '../../system/v8-flags';
import type { Direction, Routine, RoutineArgument, TransactionState, TransactionStep } from '../connection';
import { DatabaseError } from '../database-error';
import { POSTGRESQL_SESSION } from '../postgresql-session';
import type { Driver } from '../thread/serve-driver';
import type { TransactionProbe } from '../transaction-probe';
import { prepareData } from './data-folder';
import { swapCase } from './db2/names';
import { execute, prepare } from './execute';
import { listings } from './listings';

const ARGUMENTS = `
  SELECT coalesce(proargnames[n], '') AS name,
         CASE proargmodes[n] WHEN 'o' THEN 'out' WHEN 'b' THEN 'inout' ELSE 'in' END AS direction
  FROM (SELECT proargnames, proargmodes FROM pg_proc
        WHERE prokind = 'p' AND proname = $2 AND coalesce(cardinality(proargmodes), pronargs) = $3
          AND coalesce(pronamespace::regnamespace::text = quote_ident($1), pg_function_is_visible(oid))
        LIMIT 1) AS routine, generate_series(1, $3) AS n
  ORDER BY n`;

async function argumentsOf(database: PGlite, { schema, name, argumentCount }: Routine): Promise<RoutineArgument[]> {
  const values = [schema ? swapCase(schema) : null, swapCase(name), argumentCount];
  const { rows } = await database.query<{ name: string; direction: Direction }>(ARGUMENTS, values);
  return rows.map((row) => ({ ...row, name: swapCase(row.name) }));
}

/** A commit that fails has rolled back already. */
const NO_TRANSACTION = '25P01';

/** As a statement of the script's would run, so that a commit which a constraint refuses is worded alike. */
async function transact(database: PGlite, step: TransactionStep): Promise<Message[]> {
  const warnings: Message[] = [];
  for await (const event of execute(database, { sql: step, bindings: [], isQuery: false }))
    if (event.kind === 'warning' && event.sqlState !== NO_TRANSACTION) warnings.push(event.message);
  return warnings;
}

function transactionState(database: PGlite): Promise<TransactionState | undefined> {
  const { sql, undo, accepted, refused }: Required<TransactionProbe> = POSTGRESQL_SESSION.transactionProbe;
  return database.exec(`${sql}; ${undo}`).then(
    () => accepted,
    (error: unknown) => refused[(error as { code?: string }).code ?? ''],
  );
}

async function start(folder: string): Promise<PGlite> {
  optimiseOnlyBusyCode();
  const database = await PGlite.create({ dataDir: await prepareData(folder) });
  await database.exec(`CALL sysfun.set_schema(NULL); SET DateStyle = 'ISO, MDY'; SET synchronous_commit = on`);
  // CURRENT DATE is the date on the user's wall.
  await database
    .query(`SELECT set_config('TimeZone', $1, false)`, [Intl.DateTimeFormat().resolvedOptions().timeZone])
    .catch(() => database.exec(`SET TIME ZONE ${-new Date().getTimezoneOffset() / 60}`));
  return database;
}

/** Runs on the driver's thread, while its host holds the folder's lock. */
export async function openDriver(folder: string): Promise<Driver> {
  const database = await start(folder).catch((error: unknown) => {
    if (error instanceof UserError && error.kind === 'connection') throw error;
    const values = { folder, cause: reasonOf(error) };
    throw new DatabaseError(
      'connection',
      msg('the demo database in {folder} does not start ({cause}); check that the disk has room, or reset it', values),
    );
  });
  return {
    ...listings(database),
    identity: { family: 'demo', product: 'PostgreSQL', driver: 'PGlite' },
    execute: (request) => execute(database, request),
    prepare: (request) => prepare(database, request),
    transact: (step) => transact(database, step),
    transactionState: () => transactionState(database),
    forbidChanges: () => database.exec(POSTGRESQL_SESSION.readOnlyStatement).then(() => undefined),
    sessionState: async () => JSON.stringify((await database.query(POSTGRESQL_SESSION.stateQuery)).rows),
    argumentsOf: (routine) => argumentsOf(database, routine),
    close: () => database.close(),
  };
}
