import { Worker } from 'node:worker_threads';
import { packageFile } from '../../system/package-files';

const ahead = new Map<string, Worker>();

/** The thread for a built file that calls `serveDriver`: one that was started ahead, or a new one. */
export function startWorker(entry: string): Worker {
  const worker = ahead.get(entry) ?? new Worker(packageFile('dist', 'main', entry));
  ahead.delete(entry);
  worker.ref();
  return worker;
}

/** Lets a driver's code load while the caller's does. It connects to nothing, and keeps no process alive. */
export function startWorkerAhead(entry: string): void {
  const worker = startWorker(entry);
  const forget = (): unknown => ahead.get(entry) === worker && ahead.delete(entry);
  worker.on('error', forget).on('exit', forget).unref();
  ahead.set(entry, worker);
}
