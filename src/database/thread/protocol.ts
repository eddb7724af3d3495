import type { PlainError } from '../../i18n/user-error';
import type { ExecutionEvent, Services, SqlRequest } from '../connection';
import type { ErrorCodes } from '../database-error';

/** Events that a driver may send ahead of the reader. This is what keeps memory flat. */
export const EVENTS_AHEAD = 4;

export type Request =
  | { readonly kind: 'open'; readonly target: unknown }
  | { readonly kind: 'close' }
  | { readonly kind: 'execute'; readonly request: SqlRequest }
  | { readonly kind: 'ask'; readonly name: keyof Services; readonly args: readonly unknown[] };

/** A message to the driver's thread. `taken` acknowledges one event, and `stop` asks for no more. */
export type ToDriver = Request | { readonly kind: 'taken' } | { readonly kind: 'stop' };

/** Each request gets any number of events, then one `done` or `failed`. */
export type FromDriver =
  | { readonly kind: 'event'; readonly event: ExecutionEvent }
  | { readonly kind: 'done'; readonly value?: unknown }
  | { readonly kind: 'failed'; readonly error: PlainError; readonly codes?: ErrorCodes };
