import type { Identity, Services } from '../connection';
import { ATTR, COMPLETION, HANDLE, INFO, IS_INTEGER, succeeded } from './constants';
import { queriedWarnings } from './execute';
import { odbcApi } from './odbc-api';
import { queryRows } from './query-rows';
import type { Session } from './session';
import { withStatement } from './statement';

const READ_ONLY = 1n;

export function identityOf(session: Session): Identity {
  const told = (...types: number[]): string => types.map((type) => session.info(type)).join(' ');
  return {
    family: session.traits.family,
    product: told(INFO.DBMS_NAME, INFO.DBMS_VER),
    driver: told(INFO.DRIVER_NAME, INFO.DRIVER_VER),
  };
}

export function sessionControl(session: Session): Pick<Services, 'transact' | 'forbidChanges' | 'sessionState'> {
  const { isolation, readOnlyStatement, stateQuery } = session.traits;
  const api = odbcApi();
  // ODBC has no value for “no isolation”, so only a new session is sure to be without one again.
  let isolationIsSet = false;
  return {
    transact(step) {
      if (step === 'begin') {
        isolationIsSet = isolation !== undefined;
        if (isolation !== undefined) session.setAttribute(ATTR.TXN_ISOLATION, isolation);
        session.setAttribute(ATTR.AUTOCOMMIT, 0);
        return [];
      }
      if (!succeeded(api.SQLEndTran(HANDLE.DBC, session.handle, COMPLETION[step])))
        throw session.failure(HANDLE.DBC, session.handle);
      const warnings = step === 'rollback' ? queriedWarnings(session) : [];
      session.setAttribute(ATTR.AUTOCOMMIT, 1);
      return warnings.flatMap((event) => (event.kind === 'warning' ? event.message : []));
    },
    forbidChanges() {
      if (readOnlyStatement === undefined)
        api.SQLSetConnectAttrW(session.handle, ATTR.ACCESS_MODE, READ_ONLY, IS_INTEGER);
      else withStatement(session, (statement) => statement.run(readOnlyStatement));
      return undefined;
    },
    sessionState: () => (stateQuery && !isolationIsSet ? JSON.stringify(queryRows(session, stateQuery)) : undefined),
  };
}
