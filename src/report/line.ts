/** A line that ignores the columns. */
export interface TextLine {
  readonly role: 'blank' | 'description' | 'time' | 'title' | 'footer' | 'note' | 'alert';
  readonly text: string;
}

/** A line with one printable text for each shown column. */
export interface CellLine {
  readonly role: 'header' | 'row' | 'summary';
  readonly cells: readonly string[];
  readonly label?: string;
}

export type Line = TextLine | CellLine;

export const BLANK: TextLine = { role: 'blank', text: '' };

export const isCellLine = (line: Line): line is CellLine => 'cells' in line;
