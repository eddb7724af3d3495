import { succeeded } from './constants';
import { wideText } from './memory';
import { odbcApi, type Handle } from './odbc-api';

export interface Diagnostic {
  readonly sqlState: string;
  readonly nativeCode: number;
  readonly text: string;
}

const CHARACTERS = 8192;
const MOST_RECORDS = 100;

/** What the drivers wrap around the database's own words. */
const NOISE = [
  /^(?:\[[^\]]*\])+\s*/,
  /^(?:ERROR|FATAL|WARNING|NOTICE|INFO): +/,
  /^\(conn[=:]\d+\) /,
  /;\s*(?:Error while (?:executing the query|preparing parameters|fetching.*)|No query has been executed with that handle)$/,
];

export function withoutNoise(text: string): string {
  return NOISE.reduce((rest, noise) => rest.replace(noise, ''), text.trim()).trim();
}

/** The records that the last call on a handle left. */
export function readDiagnostics(type: number, handle: Handle, hideSecrets: (text: string) => string): Diagnostic[] {
  const [state, words] = [Buffer.alloc(12), Buffer.alloc(CHARACTERS * 2)];
  const [native, length] = [new Int32Array(1), new Int16Array(1)];
  const records: Diagnostic[] = [];
  for (let n = 1; n <= MOST_RECORDS; n++) {
    if (!succeeded(odbcApi().SQLGetDiagRecW(type, handle, n, state, native, words, CHARACTERS, length))) break;
    const text = withoutNoise(hideSecrets(wideText(words)));
    records.push({ sqlState: wideText(state), nativeCode: native[0] ?? 0, text });
  }
  return records;
}
