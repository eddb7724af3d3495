import { verbatim, type Message } from './message';
import { say } from './say';

/** `input`: the request was wrong and nothing ran. `connection`: there is no database. `failure`: work went wrong. */
export type ErrorKind = 'input' | 'connection' | 'failure';

/** An error whose message is meant for the person who met it. */
export class UserError extends Error {
  constructor(
    readonly kind: ErrorKind,
    readonly reason: Message,
  ) {
    super(say(reason));
  }
}

export function reasonOf(error: unknown): Message {
  if (error instanceof UserError) return error.reason;
  return verbatim(error instanceof Error ? error.message : String(error));
}

/** A UserError as it crosses a thread or a process. */
export interface PlainError {
  readonly kind: ErrorKind;
  readonly reason: Message;
}

export function plainError(error: unknown): PlainError {
  return { kind: error instanceof UserError ? error.kind : 'failure', reason: reasonOf(error) };
}
