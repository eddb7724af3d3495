import type { SqlRequest } from '../connection';
import { CURSOR, DESC, NULL_TERMINATED, succeeded } from './constants';
import { columnAttribute, countColumns } from './describe';
import type { Session } from './session';
import { withStatement } from './statement';

/** The statement is only prepared, not run. */
function hasComputedColumn(session: Session, sql: string): boolean {
  return withStatement(session, (statement) => {
    if (!succeeded(statement.text.SQLPrepare(statement.handle, sql, NULL_TERMINATED))) return false;
    const numbers = Array.from({ length: countColumns(statement) }, (_, at) => at + 1);
    return numbers.some((number) => !columnAttribute(statement, number, DESC.TABLE_NAME));
  });
}

/** Static where streaming would give a wrong result; undefined where the driver's own choice will do. */
export function cursorType(session: Session, { sql, isQuery }: SqlRequest): bigint | undefined {
  const { streamingLoses } = session.traits;
  if (!streamingLoses) return undefined;
  const isSafe = streamingLoses === 'later rows' ? isQuery : !hasComputedColumn(session, sql);
  return isSafe ? CURSOR.FORWARD_ONLY : CURSOR.STATIC;
}
