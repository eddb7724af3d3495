import { randomUUID } from 'node:crypto';
import { plainError, type PlainError } from '../../i18n/user-error';
import type { ScriptId } from '../../script/script-id';
import type { Engine } from '../engine';
import { execute } from '../run/execute';
import { Run, type RunInput } from '../run/run';
import { messagesOf, resultsOf, type RunPhase, type RunState } from './run-state';

const ANNOUNCE_EVERY_MS = 100;

/** A run that a window watches, from its start until the window lets it go. */
export class LiveRun {
  readonly id = randomUUID();
  run: Run;
  /** It never rejects. */
  readonly finished: Promise<void>;
  private readonly stop = new AbortController();
  private phase: RunPhase = 'connecting';
  private ended?: number;
  private error?: PlainError;
  private revision = 0;
  private layout = 0;
  private hasShownRows = false;
  private announcing?: NodeJS.Timeout;

  constructor(
    private readonly engine: Engine,
    readonly script: ScriptId,
    private readonly connection: string,
    input: RunInput,
  ) {
    this.run = new Run(input, { changed: () => this.changed() });
    this.finished = this.execute();
  }

  get state(): RunState {
    const { id, script, connection, revision, layout, phase, ended, error, run } = this;
    const progress = { rowCount: run.rowCount, results: resultsOf(run), messages: messagesOf(run) };
    return {
      id,
      script,
      connection,
      revision,
      layout,
      phase,
      started: run.started.getTime(),
      ended,
      error,
      ...progress,
      summary: run.summary(),
    };
  }

  cancel(): void {
    this.stop.abort();
  }

  /** Puts the same rows, laid out anew, in the place of the run. */
  relayOut(run: Run): void {
    this.run = run;
    this.layout++;
    this.announce();
  }

  private async execute(): Promise<void> {
    const { signal } = this.stop;
    try {
      await this.engine.sessions.use(
        (connection) => {
          this.phase = 'running';
          return execute(this.run, connection, signal);
        },
        { signal, name: this.connection },
      );
    } catch (error) {
      if (!signal.aborted) this.error = plainError(error);
    }
    const { outcomes, planned, failed } = this.run;
    const allEnded = outcomes.length === planned.length && outcomes.every(({ state }) => state !== 'cancelled');
    this.phase = signal.aborted && !allEnded ? 'cancelled' : failed || this.error ? 'failed' : 'done';
    this.ended = Date.now();
    this.announce();
  }

  /** The first rows are announced at once, and the rest at a pace that a person can follow. */
  private changed(): void {
    if (!this.hasShownRows && this.run.outcomes.at(-1)?.reports.at(-1)?.rowCount) {
      this.hasShownRows = true;
      this.announce();
    } else this.announcing ??= setTimeout(() => this.announce(), ANNOUNCE_EVERY_MS);
  }

  private announce(): void {
    clearTimeout(this.announcing);
    this.announcing = undefined;
    this.revision++;
    this.engine.emit({ kind: 'run-changed', run: this.state });
  }
}
