import { msg } from '../../i18n/message';
import type { Column } from '../../values/column';
import type { Connection, ExecutionEvent } from '../connection';
import { DatabaseError } from '../database-error';
import { decorate } from '../decorate';
import { jobLogReader } from './job-log';

/** A BLOB, which states no size, is never text. */
function* translationHint(columns: readonly Column[]): Generator<ExecutionEvent> {
  const names = columns.filter(({ kind, size }) => kind === 'binary' && size > 0).map(({ name }) => name);
  if (names.length === 0) return;
  const message = msg(
    'shown in hexadecimal: {names}. If this is text with CCSID 65535, turn on the connection’s CCSID 65535 translation',
    { names: names.join(', ') },
  );
  yield { kind: 'warning', message };
}

/** Adds the job log to a failure, and a hint to a result that may hold untranslated text. */
export function withAdvice(connection: Connection, translatesBinary: boolean): Connection {
  const readJobLog = jobLogReader(connection);
  return decorate(connection, {
    async *execute(request, signal) {
      const started = performance.now();
      try {
        for await (const event of connection.execute(request, signal)) {
          yield event;
          if (event.kind === 'columns' && !translatesBinary) yield* translationHint(event.columns);
        }
      } catch (error) {
        if (!(error instanceof DatabaseError) || error.kind !== 'failure' || signal?.aborted) throw error;
        // A job log that cannot be read must not hide the failure itself.
        const lines = await readJobLog(started, signal).catch(() => []);
        if (lines.length === 0) throw error;
        const log = msg('Job log:\n{messages}', { messages: lines.join('\n') });
        throw new DatabaseError(error.kind, error.reason, error.codes, log);
      }
    },
  });
}
