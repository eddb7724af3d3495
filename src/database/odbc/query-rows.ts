import type { Row } from '../../values/column';
import { bindParameters } from './bind-parameters';
import { NULL_TERMINATED } from './constants';
import { describeColumns } from './describe';
import { fetchRows } from './fetch-rows';
import type { Session } from './session';
import { withStatement } from './statement';

/** The rows of a small query of our own. */
export function queryRows(session: Session, sql: string, values: readonly string[] = []): Row[] {
  return withStatement(session, (statement) => {
    if (values.length === 0) statement.run(sql);
    else {
      statement.check(statement.text.SQLPrepare(statement.handle, sql, NULL_TERMINATED));
      bindParameters(
        statement,
        values.map((value) => ({ type: 'text', value })),
      );
      statement.check(statement.api.SQLExecute(statement.handle));
    }
    return [...fetchRows(statement, describeColumns(statement))];
  });
}
