import type { ColumnKind } from '../../values/column';
import { C_TYPE } from './constants';

/** How the values of a kind leave a driver. Numbers and dates come as text, so that no digit is lost. */
export interface Transfer {
  readonly cType: number;
  readonly encoding: 'utf16le' | 'latin1' | 'hex';
  /** The bytes of the zero that ends a value. */
  readonly terminator: number;
}

export const WIDE: Transfer = { cType: C_TYPE.WCHAR, encoding: 'utf16le', terminator: 2 };
const NARROW: Transfer = { cType: C_TYPE.CHAR, encoding: 'latin1', terminator: 1 };
const BYTES: Transfer = { cType: C_TYPE.BINARY, encoding: 'hex', terminator: 0 };

export function transferOf(kind: ColumnKind): Transfer {
  return kind === 'text' ? WIDE : kind === 'binary' ? BYTES : NARROW;
}
