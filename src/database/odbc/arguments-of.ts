import type { Row } from '../../values/column';
import type { Direction, Routine, RoutineArgument } from '../connection';
import { NULL_TERMINATED, PARAM, succeeded } from './constants';
import { describeColumns } from './describe';
import { fetchRows } from './fetch-rows';
import type { Session } from './session';
import { Statement } from './statement';

const DIRECTIONS: Readonly<Partial<Record<string, Direction>>> = {
  [PARAM.INPUT]: 'in',
  [PARAM.INPUT_OUTPUT]: 'inout',
  [PARAM.OUTPUT]: 'out',
};

function procedureColumns(session: Session, schema: string | undefined, name: string): Row[] {
  const statement = new Statement(session);
  try {
    const { api, handle } = statement;
    const [schemaText, schemaLength] = schema === undefined ? [null, 0] : [schema, NULL_TERMINATED];
    const code = api.SQLProcedureColumnsW(handle, null, 0, schemaText, schemaLength, name, NULL_TERMINATED, null, 0);
    if (succeeded(code)) return [...fetchRows(statement, describeColumns(statement))];
    const failure = statement.failure();
    if (failure.kind === 'connection') throw failure;
    return [];
  } finally {
    statement.free();
  }
}

/** The catalogue takes names as patterns, in which `_` matches anything, so its answer is sifted. */
function candidates(rows: readonly Row[], routine: Routine): RoutineArgument[][] {
  const same = (a: string | null | undefined, b: string): boolean => a?.toUpperCase() === b.toUpperCase();
  const procedures = new Map<string, RoutineArgument[]>();
  for (const [catalog, schema, procedure, name, type] of rows) {
    const direction = DIRECTIONS[type ?? ''];
    if (!direction || !same(procedure, routine.name)) continue;
    if (routine.schema !== undefined && !same(schema ?? catalog, routine.schema)) continue;
    const key = JSON.stringify([catalog, schema, procedure]);
    procedures.set(key, [...(procedures.get(key) ?? []), { name: name ?? '', direction }]);
  }
  return [...procedures.values()];
}

export function argumentsOf(session: Session, routine: Routine): RoutineArgument[] {
  const { schema, name, argumentCount } = routine;
  // Databases fold unquoted names to different cases.
  for (const fold of [String, (text: string) => text.toLowerCase(), (text: string) => text.toUpperCase()]) {
    const found = candidates(procedureColumns(session, schema && fold(schema), fold(name)), routine);
    if (found.length > 0) return found.find(({ length }) => length === argumentCount) ?? [];
  }
  return [];
}
