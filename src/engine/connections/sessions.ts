import type { Connection } from '../../database/connection';
import { demoIsWanted } from '../../database/demo/open-demo';
import { demoFolder } from '../home';
import type { Profile } from '../profile';
import { namedConnection, openConnection } from './open-connection';

export interface SessionOptions {
  readonly signal?: AbortSignal;
  /** A named connection; the one in use where it is missing. */
  readonly name?: string;
}

const LOOK_EVERY_MS = 250;

/** The connection that a host keeps between runs. Where a password is needed, a UserError has the code `sign-on`. */
export class Sessions {
  private kept?: Connection;
  private turn: Promise<unknown> = Promise.resolve();
  private watch?: NodeJS.Timeout;

  constructor(private readonly profile: Profile) {}

  /** Work waits its turn for the kept connection, which it must not close. */
  use<T>(work: (connection: Connection) => Promise<T>, options: SessionOptions = {}): Promise<T> {
    return this.inTurn(async () => {
      options.signal?.throwIfAborted();
      if (!this.kept?.isOpen) {
        await this.letGo();
        this.kept = await this.openAnother(options);
        this.watch = setInterval(() => {
          if (demoIsWanted(demoFolder(this.profile.home))) void this.close();
        }, LOOK_EVERY_MS).unref();
      }
      return work(this.kept);
    });
  }

  /** A session of the caller's own, which the caller closes. */
  openAnother({ signal, name }: SessionOptions = {}): Promise<Connection> {
    const { home, notify } = this.profile;
    return openConnection(namedConnection(name), { home, signal, notify });
  }

  /** Waits for the work in hand. Later work opens the connection again. */
  close(): Promise<void> {
    return this.inTurn(() => this.letGo());
  }

  private async letGo(): Promise<void> {
    clearInterval(this.watch);
    await this.kept?.close();
    this.kept = undefined;
  }

  private inTurn<T>(work: () => Promise<T>): Promise<T> {
    const done = this.turn.then(work);
    this.turn = done.catch(() => undefined);
    return done;
  }
}
