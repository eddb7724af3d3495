import type { ExecutionEvent } from '../../database/connection';
import { msg } from '../../i18n/message';
import { UserError } from '../../i18n/user-error';
import { planReport } from '../../report/plan-report';
import { Report, type RowSource } from '../../report/report';
import { MORE_PROBLEMS, SCRIPT_LIMITS } from '../../script/limits';
import type { Warn } from '../../script/problem';
import type { Statement } from '../../script/statement';
import { systemUser } from '../../system/system-user';
import { isoDate, pad } from '../../values/calendar';
import type { Column } from '../../values/column';
import { MOST_COLUMNS, MOST_VALUE_BYTES, valueTooLarge } from '../../values/limits';
import { unpackRows, type RowBlock } from '../../values/row-block';
import { shownAnswers } from './answers';
import type { Outcome } from './outcome';
import type { Run } from './run';
import { SpooledRows } from './spool';

/** An empty report of one of the statement's results. */
export function reportFor(run: Run, { directives }: Statement, columns: readonly Column[], rows: RowSource): Report {
  const { name, answers, settings, user, summaryOnly } = run.input;
  const { started } = run;
  let warnings = 0;
  const warn: Warn = (where, message) => {
    if (++warnings <= SCRIPT_LIMITS.problems + 1)
      run.warn(where, warnings > SCRIPT_LIMITS.problems ? MORE_PROBLEMS : message);
  };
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

function checkColumnCount({ length: count }: readonly Column[]): void {
  if (count <= MOST_COLUMNS) return;
  throw new UserError(
    'failure',
    msg('the result has {count|column|columns}, and a report may have {most|column|columns}', {
      count,
      most: MOST_COLUMNS,
    }),
  );
}

/** For the drivers that cannot refuse a value before they have it. Binary values come as two digits a byte. */
function checkValueSizes({ text, lengths }: RowBlock, columns: readonly Column[]): void {
  if (text.length * 2 <= MOST_VALUE_BYTES) return;
  lengths.forEach((length, at) => {
    const column = columns[at % columns.length];
    if (column && (column.kind === 'binary' ? length / 2 : length * 2) > MOST_VALUE_BYTES)
      throw new UserError('failure', valueTooLarge(column.name));
  });
}

/** Takes a statement's events into its outcome. */
export function receiver(run: Run, outcome: Outcome): (event: ExecutionEvent) => void {
  const { statement, reports } = outcome;
  let rows = new SpooledRows(run.spool);
  let columns: readonly Column[] = [];
  return (event) => {
    const report = reports.at(-1);
    switch (event.kind) {
      case 'columns':
        checkColumnCount((columns = event.columns));
        reports.push(reportFor(run, statement, event.columns, (rows = new SpooledRows(run.spool))));
        break;
      case 'rows': {
        checkValueSizes(event.block, columns);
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
