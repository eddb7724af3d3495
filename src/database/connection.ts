import type { Message } from '../i18n/message';
import type { ParameterType } from '../script/parameter';
import type { Column, Value } from '../values/column';
import type { RowBlock } from '../values/row-block';

export interface Binding {
  readonly type: ParameterType;
  /** In the type's standard form. */
  readonly value: Value;
  /** `in` where it is missing. */
  readonly direction?: Direction;
  /** The heading of the value that comes back, for `out` and `inout`. */
  readonly name?: string;
}

export type Direction = 'in' | 'out' | 'inout';

export interface SqlRequest {
  /** With a `?` for each binding. */
  readonly sql: string;
  readonly bindings: readonly Binding[];
  /** The statement only reads, so a driver may put it behind a cursor. */
  readonly isQuery: boolean;
}

/** Each result is `columns`, any number of `rows`, and `end`. Output parameters come last, as a result of one row. */
export type ExecutionEvent =
  | { readonly kind: 'columns'; readonly columns: readonly Column[] }
  | { readonly kind: 'rows'; readonly block: RowBlock }
  | { readonly kind: 'end' }
  | { readonly kind: 'count'; readonly count: number }
  | { readonly kind: 'warning'; readonly message: Message; readonly sqlState?: string };

export interface Routine {
  readonly schema?: string;
  readonly name: string;
  readonly argumentCount: number;
}

export interface RoutineArgument {
  readonly name: string;
  readonly direction: Direction;
}

/** What a database does on request, besides running statements. */
export interface Services {
  /** A procedure's arguments in order; none where the catalogue does not tell. */
  argumentsOf(routine: Routine): RoutineArgument[];
}

export type Ask = <Name extends keyof Services>(
  name: Name,
  ...args: Parameters<Services[Name]>
) => Promise<ReturnType<Services[Name]>>;

/** One session with a database. Requests wait their turn, and a failure is a DatabaseError. */
export interface Connection {
  /** False once it is closed or lost. */
  readonly isOpen: boolean;
  /** Leaving the loop closes the result. An abort cancels the statement on the server and throws the signal's reason. */
  execute(request: SqlRequest, signal?: AbortSignal): AsyncIterable<ExecutionEvent>;
  readonly ask: Ask;
  close(): Promise<void>;
}
