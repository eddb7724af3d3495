import { setImmediate as giveWay } from 'node:timers/promises';
import { msg } from '../../i18n/message';
import { UserError } from '../../i18n/user-error';
import type { Report } from '../../report/report';
import type { Script } from '../../script/parse-script';
import type { Statement } from '../../script/statement';
import { reportFor, warnOfRows } from './receive';
import { Run } from './run';

export interface ReplanOptions {
  /** A reader's choice for every report that has levels; without one, each follows its directives. */
  readonly summaryOnly?: boolean;
  readonly signal?: AbortSignal;
}

const sqlOf = ({ statements }: Script): string =>
  JSON.stringify(statements.map(({ code }) => code.map(({ text }) => text)));

/** True if the run has ended, and the script differs from the one that ran in comments and directives only. */
export function canReplan(run: Run, script: Script): boolean {
  return run.outcomes.every(({ state }) => state !== 'running') && sqlOf(run.input.script) === sqlOf(script);
}

async function rebuild(old: Report, run: Run, statement: Statement, signal?: AbortSignal): Promise<Report> {
  const report = reportFor(run, statement, old.plan.columns, old.source);
  for (let block = 0; block < old.blockCount; block++) {
    await giveWay(undefined, { signal });
    report.add(old.source.read(block));
  }
  if (old.state.kind === 'cut-short') report.cutShort(old.state.reason);
  else report.complete();
  warnOfRows(run, statement, report);
  return report;
}

/**
 * The run as it would be under the script's directives, made from the spool with no SQL run. The old run is left as it
 * is and still owns the spool: the new one can be read until that is closed. Its warnings are those of the new layout.
 */
export async function replan(
  run: Run,
  script: Script,
  settings = run.input.settings,
  { summaryOnly, signal }: ReplanOptions = {},
): Promise<Run> {
  if (!canReplan(run, script)) {
    throw new UserError('failure', msg('the SQL has changed or is still running; run the script to see its report'));
  }
  const renewed = (statement: Statement): Statement =>
    script.statements[run.input.script.statements.indexOf(statement)] ?? statement;
  const statements = run.input.statements.map(renewed);
  const next = new Run({ ...run.input, script, statements, settings, summaryOnly }, {}, run);
  for (const outcome of run.outcomes) {
    const statement = renewed(outcome.statement);
    const reports: Report[] = [];
    for (const report of outcome.reports) reports.push(await rebuild(report, next, statement, signal));
    next.outcomes.push({ ...outcome, statement, reports });
  }
  return next;
}

/** The run with its rows hidden or shown, whatever its script says. */
export function withSummaryOnly(run: Run, summaryOnly: boolean, signal?: AbortSignal): Promise<Run> {
  return replan(run, run.input.script, run.input.settings, { summaryOnly, signal });
}
