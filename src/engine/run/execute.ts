import type { Connection } from '../../database/connection';
import { msg } from '../../i18n/message';
import type { Statement } from '../../script/statement';
import { checkInputsAnswered, requestFor, type BindInput } from './bind';
import { describeFailure, type Outcome } from './outcome';
import { receiver } from './receive';
import type { Run } from './run';

async function executeStatement(run: Run, statement: Statement, input: BindInput, signal: AbortSignal): Promise<void> {
  const outcome: Outcome = { statement, state: 'running', reports: [] };
  run.outcomes.push(outcome);
  run.listener.changed?.();
  try {
    const receive = receiver(run, outcome);
    for await (const event of input.connection.execute(await requestFor(statement, input), signal)) receive(event);
    outcome.state = 'done';
  } catch (error) {
    outcome.state = signal.aborted ? 'cancelled' : 'failed';
    if (!signal.aborted) outcome.failure = describeFailure(error);
    const report = outcome.reports.at(-1);
    if (report?.state.kind === 'arriving') report.cutShort(outcome.failure ?? msg('The run was cancelled.'));
  }
  run.listener.finished?.(outcome);
  run.listener.changed?.();
}

/**
 * Runs the statements in order. A failure is noted in its outcome and the rest still run, unless the connection is gone.
 * It throws only where nothing has run.
 */
export async function execute(run: Run, connection: Connection, signal: AbortSignal): Promise<void> {
  const input = { parameters: run.input.script.parameters, answers: run.input.answers, connection };
  await checkInputsAnswered(run.planned, input);
  for (const statement of run.planned) {
    if (signal.aborted || (run.failed && !connection.isOpen)) return;
    await executeStatement(run, statement, input, signal);
  }
}
