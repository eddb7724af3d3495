import type { DeclareCommand } from './command';

/** Each folder here is a command, and its `declare.ts` says how it is called. */
export const COMMANDS = Object.values(
  import.meta.glob<DeclareCommand>('./*/declare.ts', { eager: true, import: 'declare' }),
);
