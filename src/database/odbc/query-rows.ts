import type { Row } from '../../values/column';
import { NULL_TERMINATED } from './constants';
import { describeColumns } from './describe';
import { fetchRows } from './fetch-rows';
import type { Session } from './session';
import { withStatement } from './statement';

/** The rows of a small query of our own. */
export function queryRows(session: Session, sql: string): Row[] {
  return withStatement(session, (statement) => {
    statement.check(statement.text.SQLExecDirect(statement.handle, sql, NULL_TERMINATED));
    return [...fetchRows(statement, describeColumns(statement))];
  });
}
