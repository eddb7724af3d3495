import { messages, protocol, type PGlite } from '@electric-sql/pglite';
import { msg } from '../../i18n/message';
import type { Column, Row, Value } from '../../values/column';
import { blocksOf, rowsPerBlock } from '../../values/row-block';
import { standardForm } from '../../values/standard-form';
import type { ExecutionEvent, SqlRequest } from '../connection';
import { DatabaseError } from '../database-error';
import { translate } from './db2/translate';
import { noticeText } from './notice-text';
import { bindingText, bindingType, columnOf } from './types';

const { serialize } = protocol;
type Reply = messages.BackendMessage;

const isRow = (reply: Reply): reply is messages.DataRowMessage => reply.name === 'dataRow';
const isNotice = (reply: Reply): reply is messages.NoticeMessage => reply.name === 'notice';
const isFailure = (reply: Reply): reply is messages.DatabaseError => reply.name === 'error';
const isCompletion = (reply: Reply): reply is messages.CommandCompleteMessage => reply.name === 'commandComplete';
const describesRows = (reply: Reply): reply is messages.RowDescriptionMessage => reply.name === 'rowDescription';
const describesMarkers = (reply: Reply): reply is messages.ParameterDescriptionMessage =>
  reply.name === 'parameterDescription';

/** Sends messages of PostgreSQL's protocol, which alone tells a column's length and gives rows a few at a time. */
async function* send(database: PGlite, ...requests: Uint8Array[]): AsyncGenerator<ExecutionEvent, Reply[]> {
  const replies = await database.execProtocolStream(Buffer.concat(requests), { throwOnError: false });
  for (const notice of replies.filter(isNotice)) {
    if (notice.severity === 'WARNING') yield { kind: 'warning', message: noticeText(notice), sqlState: notice.code };
  }
  const failure = replies.find(isFailure);
  if (!failure) return replies;
  const kind = failure.severity === 'ERROR' ? 'failure' : 'connection';
  throw new DatabaseError(kind, noticeText(failure), { sqlState: failure.code });
}

function rowsIn(replies: readonly Reply[], columns: readonly Column[]): Row[] {
  const forms = columns.map(({ kind }) => standardForm(kind));
  const standard = (value: Value, at: number): Value => (value === null ? null : (forms[at]?.(value) ?? value));
  return replies.filter(isRow).map(({ fields }) => fields.map(standard));
}

/** Leaves the statement ready to be bound, and gives its markers' types and its columns. */
async function* parse(
  database: PGlite,
  request: SqlRequest,
): AsyncGenerator<ExecutionEvent, { markers: number[]; columns?: Column[] }> {
  const { sql, columnName, markersTestedForNull } = translate(request.sql);
  const types = request.bindings.map((binding, at) => bindingType(binding, markersTestedForNull[at] ?? false));
  if (markersTestedForNull.length !== types.length) {
    const values = { markers: markersTestedForNull.length, values: types.length };
    const reason = msg('the statement has {markers|marker|markers} but {values|value|values}', values);
    throw new DatabaseError('failure', reason, { sqlState: '07001' });
  }
  const outputs = request.bindings.filter(({ direction = 'in' }) => direction !== 'in');
  const parsing = serialize.parse({ text: sql, types });
  const described = yield* send(database, parsing, serialize.describe({ type: 'S' }), serialize.flush());
  const markers = described.find(describesMarkers)?.dataTypeIDs ?? [];
  const columns = described.find(describesRows)?.fields.map((field, at, { length }) => {
    const heading = outputs.length === length ? outputs[at]?.name : undefined;
    return columnOf(field, heading ?? columnName(field.name, at));
  });
  return { markers, columns };
}

export async function prepare(database: PGlite, request: SqlRequest): Promise<Column[]> {
  try {
    for (const steps = parse(database, request); ;) {
      const { done, value } = await steps.next();
      if (done) return value.columns ?? [];
    }
  } finally {
    await database.execProtocolStream(serialize.sync(), { throwOnError: false });
  }
}

export async function* execute(database: PGlite, request: SqlRequest): AsyncGenerator<ExecutionEvent> {
  try {
    const { markers, columns } = yield* parse(database, request);
    const bind = serialize.bind({ values: request.bindings.map((binding, at) => bindingText(binding, markers[at])) });
    // A change runs whole and is committed by `sync` before anybody hears of it.
    const next =
      request.isQuery && columns
        ? [serialize.execute({ rows: rowsPerBlock(columns.length) }), serialize.flush()]
        : [serialize.execute(), serialize.sync()];
    let replies = yield* send(database, bind, ...next);
    if (!columns) {
      const count = /^(?:INSERT \d+|UPDATE|DELETE|MERGE) (\d+)$/.exec(replies.find(isCompletion)?.text ?? '')?.[1];
      if (count) yield { kind: 'count', count: Number(count) };
      return;
    }
    yield { kind: 'columns', columns };
    for (;;) {
      for (const block of blocksOf(rowsIn(replies, columns))) yield { kind: 'rows', block };
      if (!replies.some(({ name }) => name === 'portalSuspended')) break;
      replies = yield* send(database, ...next);
    }
    yield* send(database, serialize.sync());
    yield { kind: 'end' };
  } finally {
    await database.execProtocolStream(serialize.sync(), { throwOnError: false });
  }
}
