import type { ErrorKind } from '../i18n/user-error';

export const EXIT = { done: 0, failed: 1, badCall: 2, noConnection: 3 } as const;

export const EXIT_FOR_ERROR: Record<ErrorKind, number> = {
  failure: EXIT.failed,
  input: EXIT.badCall,
  connection: EXIT.noConnection,
};
