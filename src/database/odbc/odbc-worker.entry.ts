import { workerData } from 'node:worker_threads';
import { serveDriver } from '../thread/serve-driver';
import { argumentsOf } from './arguments-of';
import { CancelSlot } from './cancel-slot';
import { execute } from './execute';
import type { OdbcWorkerData } from './open-odbc';
import { Session } from './session';

serveDriver(() => {
  const { connectionString, cancelMemory } = workerData as OdbcWorkerData;
  const session = new Session(connectionString, new CancelSlot(cancelMemory));
  return {
    execute: (request) => execute(session, request),
    argumentsOf: (routine) => argumentsOf(session, routine),
    close: () => session.close(),
  };
});
