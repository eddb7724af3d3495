import { setFlagsFromString } from 'node:v8';

/** Node allows a late flag. In an Electron that has frozen its flags, it would end the process. */
function setLateFlag(flag: string): void {
  if (!process.versions.electron) setFlagsFromString(flag);
}

/**
 * Where a computer has much memory, V8 lets the heap grow to four times its live data before it collects. Long work
 * that makes much garbage calls this to have it collect sooner, from then on.
 */
export function keepHeapSmall(): void {
  setLateFlag('--heap-growing-percent=50');
}

/**
 * V8 compiles WebAssembly a second time, and better, once a function has done some work. By default that includes
 * what PostgreSQL runs only to start, which takes more processor time than the start itself. Busy code still qualifies.
 */
export function optimiseOnlyBusyCode(): void {
  setLateFlag('--wasm-tiering-budget=200000000');
}
