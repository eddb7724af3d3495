/** Shared by PostgreSQL's ODBC driver and the demo. */
export const POSTGRESQL_SESSION = {
  stateQuery: `SELECT current_setting('search_path') AS path, current_user AS who,
                      current_setting('default_transaction_read_only') AS guarded`,
  readOnlyStatement: 'SET SESSION CHARACTERISTICS AS TRANSACTION READ ONLY',
} as const;
