import type { ExecutionEvent, Identity } from '../../../database/connection';
import { withTrailingBlanks } from '../../../database/trailing-blanks';
import { msg, type Message } from '../../../i18n/message';
import { UserError } from '../../../i18n/user-error';
import type { Report } from '../../../report/report';
import { reshaped } from '../../../report/reshape/reshaped';
import { isQuery } from '../../../script/analysis/statement-shape';
import { keepHeapSmall } from '../../../system/v8-flags';
import type { Column } from '../../../values/column';
import { MOST_COLUMNS, MOST_VALUE_BYTES, valueTooLarge } from '../../../values/limits';
import { unpackRows, type RowBlock } from '../../../values/row-block';
import { LooseTypes } from './loose-types';
import { withSqlState, type Outcome } from './outcome';
import { reportFor, warnOfRows } from './report-for';
import type { Run } from './run';
import { SpooledRows } from './spool';

/** Db2 warns that an aggregate has left out nulls, which is what SQL is meant to do. */
const NULLS_LEFT_OUT = '01003';
/** A database may warn of every row. The run's messages have them all, and the report has the first few. */
const MOST_WARNINGS_SHOWN = 5;
const BLOCKS_OF_A_LONG_RESULT = 5;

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
export function receiver(run: Run, outcome: Outcome, identity?: Identity): (event: ExecutionEvent) => void {
  const { statement, reports } = outcome;
  let rows = new SpooledRows(run.spool);
  let columns: readonly Column[] = [];
  let looseTypes: LooseTypes | undefined;

  function finish(report: Report): void {
    const corrected = looseTypes?.corrected();
    const final = reshaped((corrected ? reportFor(run, statement, corrected, rows) : report).filled());
    reports[reports.length - 1] = final;
    warnOfRows(run, statement, final);
  }

  function warn(warning: Message, sqlState: string | undefined): void {
    run.warn(statement, warning);
    if (sqlState === NULLS_LEFT_OUT || (reports.length === 0 && !isQuery(statement.code))) return;
    const { warnings = [] } = outcome;
    const isNew = warnings.every((other) => JSON.stringify(other) !== JSON.stringify(warning));
    if (isNew && warnings.length < MOST_WARNINGS_SHOWN) outcome.warnings = [...warnings, warning];
  }

  return (event) => {
    const report = reports.at(-1);
    switch (event.kind) {
      case 'columns':
        checkColumnCount(event.columns);
        columns = withTrailingBlanks(event.columns, identity);
        looseTypes = identity?.family === 'sqlite' ? new LooseTypes(columns) : undefined;
        reports.push(reportFor(run, statement, columns, (rows = new SpooledRows(run.spool))));
        break;
      case 'rows': {
        checkValueSizes(event.block, columns);
        rows.append(event.block);
        if (rows.blockCount === BLOCKS_OF_A_LONG_RESULT) keepHeapSmall();
        const unpacked = unpackRows(event.block);
        looseTypes?.see(unpacked);
        const entries = report?.add(unpacked);
        if (report && entries) run.listener.arrived?.(report, entries);
        break;
      }
      case 'end':
        if (report) finish(report);
        break;
      case 'count':
        outcome.count = (outcome.count ?? 0) + event.count;
        break;
      case 'warning':
        warn(withSqlState(event.message, event.sqlState), event.sqlState);
    }
    run.listener.changed?.();
  };
}
