import { odbcApi, type Handle } from './odbc-api';

/**
 * Memory that tells the host's thread which statement the driver's thread is running.
 * Its lock keeps a statement from being freed while it is being cancelled, which would crash the process.
 */
export class CancelSlot {
  private readonly statement: BigUint64Array;
  private readonly lock: Int32Array;

  constructor(readonly memory = new SharedArrayBuffer(16)) {
    this.statement = new BigUint64Array(memory, 0, 1);
    this.lock = new Int32Array(memory, 8, 1);
  }

  /** For the driver's thread. */
  fill(statement: Handle): void {
    Atomics.store(this.statement, 0, statement);
  }

  /** For the driver's thread: once this returns, no cancel uses the statement, and it may be freed. */
  empty(): void {
    while (!this.tryLock()) Atomics.wait(this.lock, 0, 1);
    Atomics.store(this.statement, 0, 0n);
    this.unlock();
  }

  /** For the host's thread, which it never blocks: a driver may take a while to reach its server. */
  cancel(): void {
    if (!this.tryLock()) return;
    const statement = Atomics.load(this.statement, 0);
    if (statement) odbcApi().SQLCancel.async(statement, () => this.unlock());
    else this.unlock();
  }

  private tryLock(): boolean {
    return Atomics.compareExchange(this.lock, 0, 0, 1) === 0;
  }

  private unlock(): void {
    Atomics.store(this.lock, 0, 0);
    Atomics.notify(this.lock, 0);
  }
}
