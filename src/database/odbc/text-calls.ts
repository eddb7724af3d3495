import { wideText } from './memory';
import { odbcApi, type OdbcApi } from './odbc-api';

type Name =
  | 'SQLColAttribute'
  | 'SQLDriverConnect'
  | 'SQLExecDirect'
  | 'SQLGetDiagRec'
  | 'SQLPrepare'
  | 'SQLColumns'
  | 'SQLTables';

/** The functions that pass statements, names and messages, and what reads the text that they return. */
export type TextCalls = Pick<OdbcApi, Name> & { readonly decode: (buffer: Buffer) => string };

/** `utf8` is for a driver without W functions, whose text unixODBC would cut to a byte a character. */
export function textCalls(utf8 = false): TextCalls {
  const api = odbcApi();
  if (utf8) return { ...api, decode: (buffer) => buffer.toString('utf8', 0, buffer.indexOf(0)) };
  return {
    SQLColAttribute: api.SQLColAttributeW,
    SQLDriverConnect: api.SQLDriverConnectW,
    SQLExecDirect: api.SQLExecDirectW,
    SQLGetDiagRec: api.SQLGetDiagRecW,
    SQLPrepare: api.SQLPrepareW,
    SQLColumns: api.SQLColumnsW,
    SQLTables: api.SQLTablesW,
    decode: wideText,
  };
}
