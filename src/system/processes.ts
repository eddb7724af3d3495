import { uptime } from 'node:os';
import { errorCode } from './file-error';

const CLOCK_SLACK_MS = 5000;

export function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return errorCode(error) === 'EPERM';
  }
}

/**
 * True once the process that made a file of this age is gone. Process ids come round again, so the file must also be
 * younger than the boot, or than this process if it is ours.
 */
export function hasEnded(pid: number, ageMs: number): boolean {
  return !isRunning(pid) || ageMs > (pid === process.pid ? process.uptime() : uptime()) * 1000 + CLOCK_SLACK_MS;
}
