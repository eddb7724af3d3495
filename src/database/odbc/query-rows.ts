import type { Row } from '../../values/column';
import { describeColumns } from './describe';
import { fetchRows } from './fetch-rows';
import type { Session } from './session';
import { withStatement } from './statement';

/** The rows of a small query of our own. */
export function queryRows(session: Session, sql: string): Row[] {
  return withStatement(session, (statement) => {
    statement.run(sql);
    return [...fetchRows(statement, describeColumns(statement))];
  });
}
