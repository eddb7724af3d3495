import { msg } from '../i18n/message';
import type { Connection, ExecutionEvent, Limits, SqlRequest } from './connection';
import { DatabaseError } from './database-error';
import { decorate } from './decorate';

/** By the clock, since ODBC's own time-out is an estimate on IBM i and is ignored by some other drivers. */
async function* inTime(
  connection: Connection,
  request: SqlRequest,
  seconds: number,
  signal?: AbortSignal,
): AsyncGenerator<ExecutionEvent> {
  signal?.throwIfAborted();
  const controller = new AbortController();
  const cancel = (): void => controller.abort(signal?.reason);
  const reason = request.isQuery
    ? msg('stopped at the connection’s time limit of {seconds|second|seconds}', { seconds })
    : msg('stopped at the connection’s time limit of {seconds|second|seconds}; it may have changed data', { seconds });
  const timer = setTimeout(() => controller.abort(new DatabaseError('failure', reason)), seconds * 1000);
  signal?.addEventListener('abort', cancel);
  try {
    yield* connection.execute(request, controller.signal);
  } finally {
    clearTimeout(timer);
    signal?.removeEventListener('abort', cancel);
  }
}

/**
 * Holds every statement to the time limit and has the database refuse changes. The row limit, and the look at a script
 * before it starts, are up to whoever runs scripts.
 */
export async function withLimits(connection: Connection, limits: Limits): Promise<Connection> {
  const { readOnly, rowLimit, timeLimit } = limits;
  if (!readOnly && rowLimit === undefined && timeLimit === undefined) return connection;
  if (readOnly) await connection.ask('forbidChanges');
  return decorate(connection, {
    limits: { readOnly, rowLimit, timeLimit },
    async *execute(request, signal) {
      // The last statement may have lifted it. A failed transaction takes nothing but its ROLLBACK.
      if (readOnly && !/^ROLLBACK\b/i.test(request.sql)) await connection.ask('forbidChanges');
      yield* timeLimit === undefined
        ? connection.execute(request, signal)
        : inTime(connection, request, timeLimit, signal);
    },
  });
}
