import type { Connection } from '../../../database/connection';
import { measureAhead } from '../../../report/typeset/measured-ahead';
import { checkNamedFiles, deliver } from '../delivery/deliver';
import { writeAheadFor, type WriteAheadSpool } from '../delivery/written-ahead';
import { execute } from './execute';
import type { RunRequest } from './request';
import { Run, type RunListener } from './run';

/** What differs between the command line, the window and any other caller of `runRequest`. */
export interface RunHost {
  /** Lends a session on the request's connection to `work`. The host signs on, and closes or keeps the session. */
  readonly withSession: (work: (session: Connection) => Promise<void>) => Promise<void>;
  readonly signal: AbortSignal;
  readonly listener?: Omit<RunListener, 'arrived'>;
}

export interface StartedRun {
  /** The run can be read while its rows arrive. The host closes it. */
  readonly run: Run;
  /**
   * Resolves to false if the run was cancelled or a destination was not written; a failed statement shows in `run`.
   * It rejects if nothing could run, or if the delivery as a whole failed or was cancelled.
   */
  readonly delivered: Promise<boolean>;
}

const TOP = { start: 0, end: 0, line: 1 };

/** Runs a checked request, gives the session back, and then hands the report to the request's destinations. */
export function runRequest(request: RunRequest, { withSession, signal, listener }: RunHost): StartedRun {
  const { delivery, settings } = request;
  let writtenAhead: WriteAheadSpool | undefined;
  const isForPaper = delivery?.splitBy === undefined && delivery?.destinations.some(({ format }) => format === 'pdf');
  const run = new Run(request, {
    ...listener,
    arrived(report, entries) {
      writtenAhead?.take(report, entries);
      if (isForPaper) measureAhead(report, entries);
    },
  });

  async function executeAndDeliver(): Promise<boolean> {
    if (delivery) {
      await checkNamedFiles(run, delivery);
      writtenAhead = await writeAheadFor(delivery, settings);
    }
    await withSession((session) => {
      for (const doubt of request.outOfDate ?? []) run.doubt(TOP, doubt);
      if (request.logoFault) run.warn(TOP, request.logoFault);
      return execute(run, session, signal);
    });
    if (signal.aborted) return false;
    return delivery ? deliver(run, delivery, { signal, writtenAhead }) : true;
  }
  return { run, delivered: executeAndDeliver().finally(() => writtenAhead?.close()) };
}
