import type { Connection, ExecutionEvent } from '../../database/connection';
import { msg } from '../../i18n/message';
import { planReport } from '../../report/plan-report';
import { Report } from '../../report/report';
import type { Statement } from '../../script/statement';
import { unpackRows } from '../../values/row-block';
import { checkInputsAnswered, requestFor, type BindInput } from './bind';
import { describeFailure, type Outcome } from './outcome';
import type { Run } from './run';
import { SpooledRows } from './spool';

/** Takes a statement's events into its outcome. */
function receiver(run: Run, outcome: Outcome): (event: ExecutionEvent) => void {
  const { statement, reports } = outcome;
  const { answers, settings } = run.input;
  let rows = new SpooledRows(run.spool);
  return (event) => {
    const report = reports.at(-1);
    switch (event.kind) {
      case 'columns': {
        const { directives } = statement;
        const plan = planReport({
          directives,
          columns: event.columns,
          parameters: answers,
          defaults: settings,
          warn: run.warn,
        });
        reports.push(new Report(plan, (rows = new SpooledRows(run.spool))));
        break;
      }
      case 'rows':
        rows.append(event.block);
        report?.add(unpackRows(event.block));
        break;
      case 'end':
        report?.complete();
        if (report?.orderWarning) run.warn(statement.directives.levels.at(-1) ?? statement, report.orderWarning);
        break;
      case 'count':
        outcome.count = (outcome.count ?? 0) + event.count;
        break;
      case 'warning': {
        const { sqlState, message: reason } = event;
        run.warn(statement, sqlState ? msg('SQLSTATE {sqlState}: {reason}', { sqlState, reason }) : reason);
      }
    }
    run.listener.changed?.();
  };
}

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
