import type { Connection } from '../connection';
import { DriverThread } from '../thread/driver-thread';
import { CancelSlot } from './cancel-slot';

export interface OdbcWorkerData {
  readonly connectionString: string;
  readonly cancelMemory: SharedArrayBuffer;
}

/** Signs on through the system's driver manager, once: a refusal is never retried. */
export function openOdbc(connectionString: string, signal?: AbortSignal): Promise<Connection> {
  const slot = new CancelSlot();
  const workerData: OdbcWorkerData = { connectionString, cancelMemory: slot.memory };
  return DriverThread.open({ entry: 'odbc-worker.cjs', workerData, interrupt: () => slot.cancel() }, signal);
}
