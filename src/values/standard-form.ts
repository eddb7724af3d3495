import type { ColumnKind } from './column';
import { toPlainDecimal } from './decimal';

const ALREADY_STANDARD = /^(?:-?[1-9]\d*(?:\.\d+)?|0(?:\.\d+)?)$/;
const TIMESTAMP = /^(\d{4}-\d\d-\d\d)[ T-](\d\d)[:.](\d\d)[:.](\d\d)(?:[.,](\d+))?(.*)$/;

function standardNumber(text: string): string {
  if (ALREADY_STANDARD.test(text)) return text;
  if (/^[+-]?inf(inity)?$/i.test(text)) return text.startsWith('-') ? '-Infinity' : 'Infinity';
  return toPlainDecimal(text) ?? text;
}

function standardTimestamp(text: string): string {
  return text.replace(
    TIMESTAMP,
    (_, date: string, hour: string, minute: string, second: string, fraction: string | undefined, zone: string) =>
      `${date} ${hour}:${minute}:${second}.${(fraction ?? '').padEnd(6, '0')}${zone}`,
  );
}

/**
 * What turns a database's spelling of a value into ours: plain decimals, ISO dates and times, timestamps with six or
 * more fraction digits, lower-case hex, true and false. Undefined where all spell alike. Odd text passes unchanged.
 */
export function standardForm(kind: ColumnKind): ((text: string) => string) | undefined {
  switch (kind) {
    case 'integer':
    case 'decimal':
    case 'float':
      return standardNumber;
    case 'time':
      return (text) => text.replace(/^(\d\d)\.(\d\d)\.(\d\d)/, '$1:$2:$3');
    case 'timestamp':
      return standardTimestamp;
    case 'binary':
      return (text) => text.replace(/^\\x/, '');
    case 'boolean':
      return (text) => (/^(1|t|true)$/i.test(text) ? 'true' : /^(0|f|false)$/i.test(text) ? 'false' : text);
    case 'text':
    case 'date':
      return undefined;
  }
}
