import type { TextBand } from '../../report/bands/band';
import { unpadded } from '../../report/bands/cell-text';
import { isTotalled, type ColumnFormat, type ShownColumn } from '../../report/plan/plan';
import { HIGHLIGHT_COLOURS, type CellStyle } from '../../values/colours';
import { statedScale, type Column, type Value } from '../../values/column';
import { isNoDate } from '../../values/date-form';
import { displayLines } from '../../values/display-text';
import { dateOfNumber } from '../../values/numeric-date';
import { lengthOf } from '../../values/quick-text';
import { Encoded } from '../text-bytes';
import { numberMaker, type ToNumber } from './cell-number';
import { formatCode } from './number-format';
import type { SheetRow, Workbook } from './workbook';
import type { Style } from './styles';
import { escapeXml } from './xml';

const LONGEST_TEXT = 32_767;
/** Text that has more characters than this wraps. */
const WIDEST_COLUMN = 60;

/** All text that may need a style or an escape of its own. */
const NEEDS_CARE = /^[\s=+@'-]|\s$|[&<>"_]|[^\x20-\ufffd]/;

export const HEADER: Style = { bold: true, fill: 'DCEBDD', rule: 'bottom' };
const ALERT: Style = { bold: true, colour: 'C01818' };
const WRAPPED: Style = { wrap: true };
const LINE_STYLES: Record<TextBand['role'], Style> = {
  description: { bold: true, size: 14 },
  time: { colour: '666666' },
  company: { bold: true, colour: '666666' },
  title: { bold: true },
  answers: {},
  note: {},
  alert: ALERT,
  warning: { bold: true, colour: 'A85400' },
};

/** What stands around the row's number and the content, in a cell of the plain style. */
interface Tags {
  readonly start: Encoded;
  readonly afterRow: Encoded;
  readonly end: Encoded;
}

/** Writes the cells of one column in one style. */
export class Cells {
  private readonly variants = new Map<Style | string, Cells>();
  private readonly ids = new Map<number, number>();
  private numberTags?: Tags;
  private textTags?: Tags;
  private latestPlainText?: string;

  constructor(
    private readonly book: Workbook,
    private readonly letters: string,
    private readonly style: Style = {},
    readonly toNumber?: ToNumber,
  ) {}

  /** The same cells with a further style. Pass `key` for a style that is made anew for each call. */
  with(style: Style, key: Style | string = style): Cells {
    let variant = this.variants.get(key);
    if (!variant)
      this.variants.set(
        key,
        (variant = new Cells(this.book, this.letters, { ...this.style, ...style }, this.toNumber)),
      );
    return variant;
  }

  highlighted(style: CellStyle | undefined): Cells {
    if (!style) return this;
    const colour = style.colour && HIGHLIGHT_COLOURS[style.colour].slice(1).toUpperCase();
    return this.with({ ...(colour && { colour }), ...(style.bold && { bold: true }) }, JSON.stringify(style));
  }

  /** Writes this column's cell in a row. A null gives an empty cell. */
  write(
    row: number,
    value: Value,
    number = value === null ? undefined : this.toNumber?.(value),
    formula?: string,
  ): void {
    const xml = this.book.sheetXml;
    if (value === null) {
      if (this.style.fill ?? this.style.rule) xml.add(`<c r="${this.letters}${row}" s="${this.id(false, false)}"/>`);
    } else if (number !== undefined) {
      if (formula)
        xml.add(`<c r="${this.letters}${row}" s="${this.id(false, false)}"><f>${formula}</f><v>${number}</v></c>`);
      else this.writeBetween((this.numberTags ??= this.tags('><v>', '</v></c>')), row, number);
    } else if (this.toNumber && !this.style.wrap) {
      // A number that must stay text would read as another one if its cell clipped it.
      this.with(WRAPPED).write(row, value);
    } else if (this.needsCare(value)) xml.add(this.text(row, value));
    else this.writeBetween((this.textTags ??= this.tags(' t="inlineStr"><is><t>', '</t></is></c>')), row, value);
  }

  private needsCare(text: string): boolean {
    if (text === this.latestPlainText) return false;
    if (lengthOf(text) > LONGEST_TEXT || NEEDS_CARE.test(text)) return true;
    this.latestPlainText = text;
    return false;
  }

  private tags(beforeContent: string, afterContent: string): Tags {
    return {
      start: new Encoded(`<c r="${this.letters}`),
      afterRow: new Encoded(`" s="${this.id(false, false)}"${beforeContent}`),
      end: new Encoded(afterContent),
    };
  }

  private writeBetween({ start, afterRow, end }: Tags, row: number, content: string): void {
    const xml = this.book.sheetXml;
    xml.addEncoded(start);
    xml.addCount(row);
    xml.addEncoded(afterRow);
    xml.add(content);
    xml.addEncoded(end);
  }

  private text(row: number, whole: string): string {
    let text = whole;
    if (text.length > LONGEST_TEXT) {
      this.book.cutText();
      text = `${text.slice(0, LONGEST_TEXT - 1).replace(/\p{Cs}$/u, '')}…`;
    }
    const style = this.id(/^[=+@'-]/.test(text), text.includes('\n'));
    const space = /^\s|\s$|\n/.test(text) ? ' xml:space="preserve"' : '';
    return `<c r="${this.letters}${row}" s="${style}" t="inlineStr"><is><t${space}>${escapeXml(text)}</t></is></c>`;
  }

  private id(quoted: boolean, hasLines: boolean): number {
    const key = (quoted ? 1 : 0) + (hasLines ? 2 : 0);
    let id = this.ids.get(key);
    if (id === undefined)
      this.ids.set(key, (id = this.book.styles.id({ ...this.style, quoted, wrap: hasLines || this.style.wrap })));
    return id;
  }
}

/** The indent that keeps a column's text from touching the figure before it. */
export function indentOf(printed: readonly ShownColumn[], at: number): number {
  return printed[at]?.align === 'left' && (printed[at - 1]?.align === 'right' || isTotalled(printed[at])) ? 1 : 0;
}

export interface SheetColumn {
  readonly cells: Cells;
  readonly width: number;
  /** What the cell holds: no padding, a numeric date as a date, and nothing for its "no date". */
  readonly content: (value: Value | undefined) => Value;
}

/** `width` is that of the column in the report. */
export function sheetColumn(
  book: Workbook,
  letters: string,
  shown: ColumnFormat & { readonly column: Column; readonly align?: Style['align']; readonly wrapAt?: number },
  { width, indent }: { readonly width: number; readonly indent?: number },
): SheetColumn {
  const { column, dateLayout, align, pattern } = shown;
  const toNumber = numberMaker(dateLayout ? 'date' : column.kind, shown.format);
  const wrap = !toNumber && (width > WIDEST_COLUMN || width >= (shown.wrapAt ?? Infinity));
  const style = { format: formatCode(column, shown, book.locale), align: align ?? (toNumber && 'right'), indent, wrap };
  // A pattern's optional decimals are all shown here, and a number that does not fit would show as ####.
  const needed = width + (pattern?.includes('.#') ? Math.min(statedScale(column) ?? 3, 3) + 1 : 0);
  const asDate = (value: Value): Value =>
    dateLayout && value !== null ? (dateOfNumber(value, dateLayout) ?? (isNoDate(value) ? null : value)) : value;
  return {
    cells: new Cells(book, letters, style, toNumber),
    width: Math.ceil(Math.min(needed, toNumber ? 200 : WIDEST_COLUMN) * 1.1) + (indent ? 4 : 2),
    content: (value) => asDate(unpadded(column, value)),
  };
}

export const EMPTY_ROW: SheetRow = {};

/** Paragraphs that start in the first column and run across the others. Each of their lines takes a row. */
export function textRows(book: Workbook, bands: readonly Pick<TextBand, 'role' | 'text'>[]): SheetRow[] {
  return bands.flatMap(({ role, text }) =>
    (text ? displayLines(text) : []).map((line) => ({
      writeCells: (row: number) => new Cells(book, 'A', LINE_STYLES[role]).write(row, line || null),
    })),
  );
}
