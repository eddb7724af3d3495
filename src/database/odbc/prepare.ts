import type { Column } from '../../values/column';
import type { SqlRequest } from '../connection';
import { bindParameters } from './bind-parameters';
import { NULL_TERMINATED } from './constants';
import { describeColumns } from './describe';
import type { Session } from './session';
import { withStatement } from './statement';

/** A driver may put the prepare off until it is asked for the columns. */
export function prepare(session: Session, { sql, bindings }: SqlRequest): Column[] {
  return withStatement(session, (statement) => {
    statement.check(statement.text.SQLPrepare(statement.handle, sql, NULL_TERMINATED));
    bindParameters(statement, bindings);
    return describeColumns(statement);
  });
}
