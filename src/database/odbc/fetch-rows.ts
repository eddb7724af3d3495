import type { Column, Row } from '../../values/column';
import { standardForm } from '../../values/standard-form';
import { readValue } from './read-value';
import type { Statement } from './statement';

/** The current result, a row and a value at a time: slow, but good for values of any length. */
export function* fetchRows(statement: Statement, columns: readonly Column[]): Generator<Row> {
  const standards = columns.map(({ kind }) => standardForm(kind));
  while (statement.fetch()) {
    yield columns.map((column, at) => {
      const value = readValue(statement, at + 1, column);
      return value === null ? null : (standards[at]?.(value) ?? value);
    });
  }
}
