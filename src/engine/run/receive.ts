import type { ExecutionEvent } from '../../database/connection';
import { msg } from '../../i18n/message';
import { planReport } from '../../report/plan-report';
import { Report, type RowSource } from '../../report/report';
import type { Statement } from '../../script/statement';
import { systemUser } from '../../system/system-user';
import { isoDate, pad } from '../../values/calendar';
import type { Column } from '../../values/column';
import { unpackRows } from '../../values/row-block';
import { shownAnswers } from './answers';
import type { Outcome } from './outcome';
import type { Run } from './run';
import { SpooledRows } from './spool';

/** An empty report of one of the statement's results. */
export function reportFor(run: Run, { directives }: Statement, columns: readonly Column[], rows: RowSource): Report {
  const { name, answers, settings, user, summaryOnly } = run.input;
  const { started, warn } = run;
  const stamp = {
    DATE: isoDate(started.getFullYear(), started.getMonth() + 1, started.getDate()) ?? '',
    TIME: [started.getHours(), started.getMinutes(), started.getSeconds()].map((part) => pad(part)).join(':'),
    USER: user ?? (settings.signOnName || systemUser()),
    SCRIPT: name,
  };
  const parameters = shownAnswers(answers);
  return new Report(
    planReport({ directives, columns, parameters, defaults: settings, warn, stamp, summaryOnly }),
    rows,
  );
}

/** Gives the warnings that only a report's rows could give cause for. */
export function warnOfRows(run: Run, statement: Statement, report: Report): void {
  if (report.orderWarning) run.warn(statement.directives.levels.at(-1) ?? statement, report.orderWarning);
  report.dates.tell(run.warn);
}

/** Takes a statement's events into its outcome. */
export function receiver(run: Run, outcome: Outcome): (event: ExecutionEvent) => void {
  const { statement, reports } = outcome;
  let rows = new SpooledRows(run.spool);
  return (event) => {
    const report = reports.at(-1);
    switch (event.kind) {
      case 'columns':
        reports.push(reportFor(run, statement, event.columns, (rows = new SpooledRows(run.spool))));
        break;
      case 'rows': {
        rows.append(event.block);
        const entries = report?.add(unpackRows(event.block));
        if (report && entries) run.listener.arrived?.(report, entries);
        break;
      }
      case 'end':
        report?.complete();
        if (report) warnOfRows(run, statement, report);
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
