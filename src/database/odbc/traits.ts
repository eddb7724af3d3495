import type { ColumnKind } from '../../values/column';
import type { Setting } from './connection-string';

/** Where a driver departs from the standard. One that is not listed here, such as IBM's, is taken at its word. */
export interface Traits {
  /** Added to a connection string that does not set them. */
  readonly settings: readonly Setting[];
  /** Connection attributes to set before a statement. */
  readonly attributes?: (isQuery: boolean) => [attribute: number, value: number][];
  /** The kinds that only a type's name tells. The first match counts. */
  readonly kindsByTypeName: readonly (readonly [RegExp, ColumnKind])[];
  /** A column's type says nothing of its values' length, so each is read on its own. */
  readonly looselyTyped?: boolean;
  /** A value that overflows its place in a block can be read again, so blocks suit every column. */
  readonly rereads?: boolean;
  /** The driver would refuse or cut some dates and times that its server takes as text. */
  readonly bindsTimesAsText?: boolean;
  /** The server answers a CALL with its output parameters as a row, and wants them all bound as input. */
  readonly returnsOutputsAsRow?: boolean;
}

const STANDARD: Traits = { settings: [], kindsByTypeName: [[/^DECFLOAT/i, 'decimal']] };

const [USE_DECLARE_FETCH, FETCH_SIZE] = [65539, 65541];

const POSTGRESQL: Traits = {
  settings: [['LFConversion', '0']],
  attributes: (isQuery) => [
    [USE_DECLARE_FETCH, isQuery ? 1 : 0],
    [FETCH_SIZE, 4000],
  ],
  kindsByTypeName: [[/^bool$/, 'boolean']],
  rereads: true,
  returnsOutputsAsRow: true,
};

const MARIADB: Traits = {
  settings: [
    ['NO_CACHE', '1'],
    ['FORWARDONLY', '1'],
  ],
  kindsByTypeName: [],
  bindsTimesAsText: true,
};

const SQLITE: Traits = {
  settings: [['StepAPI', '1']],
  kindsByTypeName: [
    [/^bool/i, 'boolean'],
    [/int(eger|\d)?\b/i, 'integer'],
    [/^(dec|num)/i, 'decimal'],
    [/^(real|floa|doub)/i, 'float'],
    [/^(timestamp|datetime)/i, 'timestamp'],
    [/^date/i, 'date'],
    [/^time/i, 'time'],
    [/blob|binary/i, 'binary'],
    [/^/, 'text'],
  ],
  looselyTyped: true,
  bindsTimesAsText: true,
};

/** By a driver's registered name or its file's name. */
export function traitsOf(driver: string): Traits {
  if (/postgres|psqlodbc|podbc/i.test(driver)) return POSTGRESQL;
  if (/mariadb|maodbc/i.test(driver)) return MARIADB;
  return /sqlite/i.test(driver) ? SQLITE : STANDARD;
}
