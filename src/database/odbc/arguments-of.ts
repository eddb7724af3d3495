import type { Row } from '../../values/column';
import type { Direction, Routine, RoutineArgument } from '../connection';
import { NULL_TERMINATED, PARAM, succeeded } from './constants';
import { describeColumns } from './describe';
import { fetchRows } from './fetch-rows';
import type { Session } from './session';
import { withStatement } from './statement';

const DIRECTIONS: Readonly<Partial<Record<string, Direction>>> = {
  [PARAM.INPUT]: 'in',
  [PARAM.INPUT_OUTPUT]: 'inout',
  [PARAM.OUTPUT]: 'out',
};
const ORDINAL_POSITION = 17;

function procedureColumns(session: Session, schema: string | undefined, name: string): Row[] {
  const [none, named] = [[null, 0], schema === undefined ? [null, 0] : [schema, NULL_TERMINATED]];
  const place = session.traits.schemasAreCatalogs ? [...named, ...none] : [...none, ...named];
  return withStatement(session, (statement) => {
    const code = statement.api.SQLProcedureColumnsW(statement.handle, ...place, name, NULL_TERMINATED, ...none);
    if (succeeded(code)) return [...fetchRows(statement, describeColumns(statement))];
    const failure = statement.failure();
    if (failure.kind === 'connection') throw failure;
    return [];
  });
}

/** The catalogue takes names as patterns, in which `_` matches anything, so its answer is sifted. */
function candidates(rows: readonly Row[], routine: Routine): RoutineArgument[][] {
  const same = (a: string | null | undefined, b: string): boolean => a?.toUpperCase() === b.toUpperCase();
  const procedures: RoutineArgument[][] = [];
  for (const row of rows) {
    const [catalog, schema, procedure, name, type] = row;
    const direction = DIRECTIONS[type ?? ''];
    if (!direction || !same(procedure, routine.name)) continue;
    if (routine.schema !== undefined && !same(schema || catalog, routine.schema)) continue;
    // Procedures of one name follow each other, and only the numbering tells them apart.
    if (row[ORDINAL_POSITION] === '1' || procedures.length === 0) procedures.push([]);
    procedures.at(-1)?.push({ name: name ?? '', direction });
  }
  return procedures;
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
