import type { ExecutionEvent } from '../../database/connection';
import { msg } from '../../i18n/message';
import { planReport } from '../../report/plan-report';
import { Report } from '../../report/report';
import { unpackRows } from '../../values/row-block';
import { shownAnswers } from './answers';
import type { Outcome } from './outcome';
import type { Run } from './run';
import { SpooledRows } from './spool';

/** Takes a statement's events into its outcome. */
export function receiver(run: Run, outcome: Outcome): (event: ExecutionEvent) => void {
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
          parameters: shownAnswers(answers),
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
