import type { Entry } from '../script/directive-line';
import { nearest, unknownColumn, type Warn } from '../script/problem';
import { splitAtVariables, type TemplatePart } from '../script/variables';
import type { Column, Row, Value } from '../values/column';

/** `value` is that of a parameter, which also stands in for a column of its name where there is no row. */
interface Variable {
  readonly index?: number;
  readonly value?: Value;
}

export type Template = readonly TemplatePart<Variable>[];

export interface TemplateNames {
  readonly columns: readonly Column[];
  readonly parameters: ReadonlyMap<string, Value>;
}

function expandTabs(text: string): string {
  return text.split('\t').reduce((line, piece) => line + ' '.repeat(8 - (line.length % 8)) + piece);
}

export function readTemplate(entry: Entry | undefined, { columns, parameters }: TemplateNames, warn: Warn): Template {
  if (!entry) return [];
  const names = columns.map(({ name }) => name);
  return splitAtVariables<Variable>(expandTabs(entry.untrimmed), (written) => {
    const index = names.findIndex((name) => name.toUpperCase() === written.toUpperCase());
    const value = parameters.get(written.toUpperCase());
    if (index >= 0 || value !== undefined) return { index: index < 0 ? undefined : index, value };
    // R&D is no slip, so only a near miss gets a warning.
    if (written.length > 2 && nearest(written, names)) warn(entry, unknownColumn(written, names));
    return undefined;
  });
}

export function fillTemplate(template: Template, row: Row | undefined, nullMark: string): string {
  let text = '';
  for (const part of template) {
    if (typeof part === 'string') text += part;
    else text += (row && part.index !== undefined ? row[part.index] : part.value) ?? nullMark;
  }
  return text;
}
