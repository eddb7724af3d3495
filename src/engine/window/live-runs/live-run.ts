import { randomUUID } from 'node:crypto';
import { setImmediate as giveWay, setTimeout as sleep } from 'node:timers/promises';
import type { Connection } from '../../../database/connection';
import type { PlainError } from '../../../i18n/user-error';
import { leavesSessionState } from '../../../script/analysis/changes-data';
import { tablesOfStatement } from '../../../script/sql/tables-used';
import type { Statement } from '../../../script/statement';
import type { ScriptId } from '../../../script/script-id';
import { logFailure } from '../../../system/log/log';
import { OPENING_ROWS } from '../../../values/row-block';
import type { ReplanOptions } from '../../core/run/replan';
import type { RunRequest } from '../../core/run/request';
import type { Run } from '../../core/run/run';
import { runRequest } from '../../core/run/run-request';
import type { Engine } from '../engine';
import { doubtsIn, messagesOf, resultsOf, type RunPhase, type RunState } from './run-state';

const ANNOUNCE_EVERY_MS = 100;
/** A layout that is done sooner is shown whole, without a step between. */
const PREVIEW_AFTER_MS = 10;
/** The rest of a long report waits this long, so that drawing its first screen has the processor. */
const FIRST_SCREEN_MS = 200;
const LONG_REPORT_ROWS = 1000;

/** A run that a window watches, from its start until the window lets it go. */
export class LiveRun {
  readonly id = randomUUID();
  run: Run;
  /** Resolves when the run has ended, however it ended. It never rejects. */
  readonly finished: Promise<void>;
  private readonly connection: string;
  private readonly stop = new AbortController();
  private phase: RunPhase = 'connecting';
  private hasBegun = false;
  private ended?: number;
  private error?: PlainError;
  private revision = 0;
  private layout = 0;
  private preview?: Run;
  private layingOut?: { readonly stop: AbortController; readonly done: Promise<void> };
  private hasShownRows = false;
  private hasPaused = false;
  private announcing?: NodeJS.Timeout;

  constructor(
    private readonly engine: Engine,
    readonly script: ScriptId,
    request: RunRequest,
    /** Runs on the run's session, before its first statement. */
    private readonly prepare?: (session: Connection, signal: AbortSignal) => Promise<void>,
  ) {
    this.connection = request.connection.name;
    const { run, delivered } = runRequest(request, {
      withSession: (work) => this.withSession(work, request.statements),
      signal: this.stop.signal,
      listener: { changed: () => this.changed(), betweenBlocks: () => this.betweenBlocks() },
    });
    this.run = run;
    this.finished = this.announceEnd(delivered);
  }

  get state(): RunState {
    const { id, script, connection, revision, layout, phase, ended, error, run } = this;
    const progress = { rowCount: run.rowCount, results: resultsOf(this.shown), messages: messagesOf(run) };
    return {
      id,
      script,
      connection,
      revision,
      layout,
      phase,
      hasBegun: this.hasBegun,
      started: run.started.getTime(),
      ended,
      error,
      failure: run.outcomes.find((outcome) => outcome.error)?.error,
      ...progress,
      summary: run.summary(),
      isComplete: run.isComplete,
      doubts: doubtsIn(run),
    };
  }

  cancel(): void {
    this.stop.abort();
  }

  /** What the screen shows, which may be a new layout that has only its first rows yet. */
  get shown(): Run {
    return this.preview ?? this.run;
  }

  get isLayingOut(): boolean {
    return this.layingOut !== undefined;
  }

  /** Puts the same rows, laid out anew by `replan`, in the place of the run. A later call overtakes this one. */
  layOut(replan: (options: ReplanOptions) => Promise<Run>): Promise<void> {
    this.layingOut?.stop.abort();
    const [stop, started] = [new AbortController(), performance.now()];
    const progress = async (partial: Run): Promise<void> => {
      if (this.preview === partial) return this.changed();
      if (stop.signal.aborted || performance.now() - started <= PREVIEW_AFTER_MS) return;
      // An empty report in between would cost the reader their place.
      if (!resultsOf(partial).some(({ rowCount }) => rowCount > 0)) return;
      this.show(this.run, partial);
      await sleep(FIRST_SCREEN_MS);
    };
    const settle = (run: Run): void => {
      if (stop.signal.aborted) return;
      this.layingOut = undefined;
      this.show(run);
    };
    const done = replan({ signal: stop.signal, progress }).then(settle, (error: unknown) => {
      settle(this.run);
      if (!stop.signal.aborted) throw error;
    });
    this.layingOut = { stop, done };
    return done;
  }

  /** Waits until no layout is under way. */
  async laidOut(): Promise<void> {
    while (this.layingOut) await this.layingOut.done.catch(() => undefined);
  }

  close(): void {
    this.layingOut?.stop.abort();
    this.layingOut = undefined;
    this.run.close();
  }

  private show(run: Run, preview?: Run): void {
    if ((preview ?? run) !== this.shown) this.layout++;
    [this.run, this.preview] = [run, preview];
    this.announce();
  }

  private withSession(work: (session: Connection) => Promise<void>, statements: readonly Statement[]): Promise<void> {
    const { signal } = this.stop;
    const enter = (phase: RunPhase): void => {
      this.phase = phase;
      this.announceSoon();
    };
    const [leavesState, tables] = [leavesSessionState(statements), statements.flatMap(tablesOfStatement)];
    const onWait = (isWaiting: boolean): void => enter(isWaiting ? 'waiting' : 'connecting');
    return this.engine.sessions.run(
      async (session) => {
        this.hasBegun = true;
        enter('running');
        await this.prepare?.(session, signal);
        return work(session);
      },
      { signal, name: this.connection, leavesState, tables, onWait },
    );
  }

  private async announceEnd(delivered: Promise<boolean>): Promise<void> {
    const { signal } = this.stop;
    try {
      await delivered;
    } catch (error) {
      if (!signal.aborted) this.error = logFailure('run', error);
    }
    const { outcomes, planned, failed } = this.run;
    const allEnded = outcomes.length === planned.length && outcomes.every(({ state }) => state !== 'cancelled');
    this.phase = signal.aborted && !allEnded ? 'cancelled' : failed || this.error ? 'failed' : 'done';
    this.ended = Date.now();
    this.announce();
  }

  /** Blocks can come faster than they are taken, and the window's calls must be heard between them. */
  private betweenBlocks(): Promise<void> {
    const rowCount = this.run.outcomes.at(-1)?.reports.at(-1)?.rowCount ?? 0;
    const isLong = rowCount === OPENING_ROWS || rowCount >= LONG_REPORT_ROWS;
    if (this.hasPaused || !isLong) return giveWay();
    this.hasPaused = true;
    return sleep(FIRST_SCREEN_MS);
  }

  /** The first rows are announced at once, and the rest at a pace that a person can follow. */
  private changed(): void {
    if (!this.hasShownRows && this.run.outcomes.at(-1)?.reports.at(-1)?.rowCount) {
      this.hasShownRows = true;
      this.announce();
    } else this.announceSoon();
  }

  private announceSoon(): void {
    this.announcing ??= setTimeout(() => this.announce(), ANNOUNCE_EVERY_MS);
  }

  private announce(): void {
    clearTimeout(this.announcing);
    this.announcing = undefined;
    this.revision++;
    this.engine.emit({ kind: 'run-changed', run: this.state });
  }
}
