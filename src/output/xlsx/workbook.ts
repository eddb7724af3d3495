import type { TextBytes } from '../text-bytes';
import type { PartTypes, SheetEntry } from './package';
import type { Styles } from './styles';

export interface Workbook {
  readonly styles: Styles;
  readonly sheets: SheetEntry[];
  /** The XML of the sheet that is being written, as far as it has not yet gone to the file. */
  readonly sheetXml: TextBytes;
  /** The path of each picture, by its content in Base64. */
  readonly pictures: Map<string, string>;
  readonly partTypes: PartTypes;
  /** The rows that one sheet can hold. */
  readonly rowLimit: number;
  readonly locale: string;
  /** Notes a text that no cell can hold. */
  readonly cutText: () => void;
}

export interface SheetRow {
  /** Writes the row's cells. Called once, in order, when the row's number and its sheet are known. */
  readonly writeCells?: (row: number, sheet: number) => void;
  readonly outline?: number;
  readonly newPage?: boolean;
  /** The row is taller, in place of the empty lines that follow it in text. */
  readonly spaced?: boolean;
  /** In points. */
  readonly height?: number;
  readonly drawing?: Drawing;
}

/** A picture or a chart that floats over the cells, from the first cell of its row. */
export interface Drawing {
  /** The type and the path of the part that it shows, within `xl/`. */
  readonly type: 'image' | 'chart';
  readonly path: string;
  /** In points. */
  readonly width: number;
  readonly height: number;
  readonly xml: (id: number, relationship: string) => string;
}
