import type { Column } from '../../values/column';
import { packRows } from '../../values/row-block';
import type { Binding, ExecutionEvent, SqlRequest } from '../connection';
import { bindParameters, isOutput, type Output } from './bind-parameters';
import { NULL_TERMINATED } from './constants';
import { describeColumns } from './describe';
import { fetchBlocks } from './fetch-blocks';
import { Lengths } from './memory';
import type { Session } from './session';
import { Statement } from './statement';

function* resultEvents(statement: Statement, columns: readonly Column[]): Generator<ExecutionEvent> {
  yield { kind: 'columns', columns };
  for (const block of fetchBlocks(statement, columns)) yield { kind: 'rows', block };
  yield { kind: 'end' };
}

function* countEvents(statement: Statement): Generator<ExecutionEvent> {
  const count = new Lengths();
  statement.check(statement.api.SQLRowCount(statement.handle, count.memory));
  if (count.get() >= 0) yield { kind: 'count', count: count.get() };
}

function* outputEvents(outputs: readonly Output[]): Generator<ExecutionEvent> {
  const block = packRows([outputs.map(({ read }) => read())]);
  yield { kind: 'columns', columns: outputs.map(({ column }) => column) };
  yield { kind: 'rows', block };
  yield { kind: 'end' };
}

/** Gives a row of output parameters the headings that were asked for. */
function headed(columns: Column[], bindings: readonly Binding[]): Column[] {
  const outputs = bindings.filter(isOutput);
  if (outputs.length !== columns.length) return columns;
  return columns.map((column, at) => ({ ...column, name: outputs[at]?.name ?? column.name }));
}

function* run(statement: Statement, { sql, bindings }: SqlRequest): Generator<ExecutionEvent> {
  const { api, handle, traits } = statement;
  let outputs: Output[] = [];
  if (bindings.length === 0) {
    statement.check(api.SQLExecDirectW(handle, sql, NULL_TERMINATED));
  } else {
    statement.check(api.SQLPrepareW(handle, sql, NULL_TERMINATED));
    outputs = bindParameters(statement, bindings);
    statement.check(api.SQLExecute(handle));
  }
  let hasRows = outputs.length > 0;
  do {
    yield* statement.takeWarnings();
    const columns = describeColumns(statement);
    hasRows ||= columns.length > 0;
    if (columns.length > 0)
      yield* resultEvents(statement, traits.returnsOutputsAsRow ? headed(columns, bindings) : columns);
    else if (!hasRows) yield* countEvents(statement);
  } while (statement.check(api.SQLMoreResults(handle)));
  yield* statement.takeWarnings();
  if (outputs.length > 0) yield* outputEvents(outputs);
}

/** Runs a statement as it is written, and gives all that comes of it. */
export function* execute(session: Session, request: SqlRequest): Generator<ExecutionEvent> {
  for (const [attribute, value] of session.traits.attributes?.(request.isQuery) ?? []) {
    session.setAttribute(attribute, value);
  }
  const statement = new Statement(session);
  try {
    yield* run(statement, request);
  } finally {
    statement.free();
  }
}
