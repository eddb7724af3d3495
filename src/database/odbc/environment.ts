import { msg } from '../../i18n/message';
import { DatabaseError } from '../database-error';
import { ATTR, HANDLE, succeeded } from './constants';
import { odbcApi, type Handle } from './odbc-api';

export function allocateHandle(type: number, parent: Handle | null): Handle | undefined {
  const handle = new BigUint64Array(1);
  return succeeded(odbcApi().SQLAllocHandle(type, parent, handle)) ? handle[0] : undefined;
}

export function driverManagerFailure(): DatabaseError {
  return new DatabaseError('connection', msg('the ODBC driver manager could not start'));
}

/** An ODBC 3 environment, which the caller frees. */
export function openEnvironment(): Handle {
  const environment = allocateHandle(HANDLE.ENV, null);
  if (!environment) throw driverManagerFailure();
  odbcApi().SQLSetEnvAttr(environment, ATTR.ODBC_VERSION, 3n, 0);
  return environment;
}
