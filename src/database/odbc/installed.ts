import { FETCH, HANDLE, succeeded } from './constants';
import { openEnvironment } from './environment';
import { wideText } from './memory';
import { odbcApi } from './odbc-api';

export interface DataSource {
  readonly name: string;
  readonly driver: string;
}

const CHARACTERS = 2048;

function list(lister: 'SQLDriversW' | 'SQLDataSourcesW'): [name: string, detail: string][] {
  const api = odbcApi();
  const environment = openEnvironment();
  const [name, detail] = [Buffer.alloc(CHARACTERS * 2), Buffer.alloc(CHARACTERS * 2)];
  const length = new Int16Array(1);
  const entries: [string, string][] = [];
  for (;;) {
    const direction = entries.length === 0 ? FETCH.FIRST : FETCH.NEXT;
    if (!succeeded(api[lister](environment, direction, name, CHARACTERS, length, detail, CHARACTERS, length))) break;
    entries.push([wideText(name), wideText(detail)]);
  }
  api.SQLFreeHandle(HANDLE.ENV, environment);
  return entries;
}

/** The names that `Driver=` takes. Throws a DatabaseError where there is no driver manager. */
export function installedDrivers(): string[] {
  return list('SQLDriversW').map(([name]) => name);
}

/** The user's and the system's data sources, whose names `DSN=` takes. Throws as `installedDrivers` does. */
export function dataSources(): DataSource[] {
  return list('SQLDataSourcesW').map(([name, driver]) => ({ name, driver }));
}
