import { declareCheck } from './check/declare';
import type { DeclareCommand } from './command';
import { declareDemo } from './demo/declare';
import { declareRun } from './run/declare';

export const COMMANDS: readonly DeclareCommand[] = [declareRun, declareCheck, declareDemo];
