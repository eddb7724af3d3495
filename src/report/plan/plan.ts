import type { Language } from '../../i18n/message';
import type { BlockSide } from '../../script/directives/report/block';
import type { ChartKind } from '../../script/directives/report/chart';
import type { Alignment } from '../../script/directives/report/column-options';
import type { Placement } from '../../script/directives/report/same-page';
import type { Range } from '../../script/syntax/token';
import type { CellStyle } from '../../values/colours';
import type { Column, Row, Value } from '../../values/column';
import type { Rounding } from '../../values/decimal';
import type { ValueFormat } from '../../values/number-format';
import type { DateLayout } from '../../values/numeric-date';
import type { Look, PageSetup, Paper } from '../../values/paper';
import type { Picture } from '../../values/picture';
import type { Measure } from './measure';
import type { Template } from './template';

/** What the settings decide where a script is silent. */
export interface ReportDefaults {
  readonly locale: string;
  readonly nullMark: string;
  readonly columnSpacing: number;
  readonly numberPattern: string;
  readonly printFontSize: number;
  readonly paper: Paper;
  readonly useColumnHeadings?: boolean;
  readonly rounding?: Rounding;
  readonly language?: Language;
  readonly look?: Look;
  readonly companyName?: string;
  readonly accentColour?: string;
}

/** How a column's values print. `format` does the work, and the other members say what it was made from. */
export interface ColumnFormat {
  readonly format?: ValueFormat;
  readonly pattern?: string;
  /** For `parseEditCode`. */
  readonly editCode?: string;
  /** For `parseEditWord`. */
  readonly editWord?: string;
  /** The values are numbers that hold dates; see `dateOfNumber`. */
  readonly dateLayout?: DateLayout;
  /** For `parseDateForm`. */
  readonly dateForm?: string;
}

export interface Highlight {
  /** The place in a row of the value that is tested. */
  readonly index: number;
  readonly test: (value: Value) => boolean;
  readonly style: CellStyle;
}

export interface Link {
  readonly script: string;
  readonly parameters: readonly { readonly name: string; readonly value: Template }[];
}

/** One line of figures in the footers. */
export interface TotalLine {
  /** The one level that has the line. Undefined where all have it. */
  readonly level?: number;
  readonly label: string;
  /** The measure under each of `ReportPlan.shown`, or undefined where the line is blank. */
  readonly measures: readonly (Measure | undefined)[];
}

export interface ShownColumn extends ColumnFormat {
  /** The column's position in a row; -1 for the group's name in a summary-only report. */
  readonly index: number;
  readonly column: Column;
  /** One text for each header line. */
  readonly headers: readonly string[];
  readonly align: Alignment;
  /** The width that the script gives it. Text then wraps at words. */
  readonly width?: number;
  /** In character cells: what the type and the headers need, whatever the values are. */
  readonly leastWidth: number;
  /** A text that is wider than this continues on the next line. */
  readonly wrapAt: number;
  readonly hideRepeats: boolean;
  /** Set where the column has a null mark of its own, as a cross-tab's empty cells do. */
  readonly nullMark: string | undefined;
  /** The innermost level that breaks on this column, or -1. */
  readonly level: number;
  /** The figures that footers show under this column. A figure's column in a summary-only report has exactly one. */
  readonly measures: readonly Measure[];
  /** See `cellStyle`. */
  readonly highlights: readonly Highlight[];
  /** See `linkTarget`. */
  readonly link?: Link;
}

/** True where a block's figures or rows, as they arrive, are not yet those that will print. */
export const changesAtLastRow = ({ looksAhead, top, across }: ReportPlan): boolean =>
  Boolean(looksAhead || top || across);

/** True for a column that has a figure in the footers. */
export const isTotalled = ({ measures }: ShownColumn): boolean => measures.length > 0;

export interface Level {
  /** The positions in a row of the columns that the level breaks on; none for the grand total. */
  readonly keys: readonly number[];
  /** See `footerText`. */
  readonly footer: Template;
  /** The lines that open each group; see `HeadingBand`. */
  readonly heads: readonly Template[];
  /** The lines of text below each group's totals. */
  readonly feet: readonly Template[];
  readonly newPage: boolean;
  /** The `--;L` line. */
  readonly where: Range;
}

/** A column that holds the sum of another so far. Each number here is a position in a row. */
export interface RunningColumn {
  readonly index: number;
  readonly summed: number;
  /** The sum starts afresh when one of these changes. */
  readonly resetKeys: readonly number[];
  /** The value to start from, given the first row after a reset. */
  readonly opening: (row: Row) => Value;
}

/** Only the largest groups of a level print; see `rankedReport`. */
export interface TopPlan {
  readonly count: number;
  readonly level: number;
  readonly measure: Measure;
  /** The text of the group that stands for all the others. */
  readonly label: string;
}

/** Each number here is a position in a row. */
export interface AcrossPlan {
  /** The column whose values become columns, and the one whose text heads those. */
  readonly key: number;
  readonly heading: number;
  /** The figures that fill the cells, each with its column as it would print. */
  readonly values: readonly { readonly measure: Measure; readonly shown: ShownColumn }[];
  /** The heading of the columns that total each row. Undefined leaves them out. */
  readonly total: string | undefined;
}

/** One line of a page's head or foot; see `marginTexts`. */
export type MarginLine = readonly [left: Template, centre: Template, right: Template];

/** A chart to draw; `Report.charts` has its figures. */
export interface ChartPlan {
  readonly kind: ChartKind;
  readonly title: string;
  readonly level: number;
  /** The sums that the chart shows for each group of the level. */
  readonly series: readonly { readonly name: string; readonly measure: Measure }[];
  /** The format of the marks on the value axis. */
  readonly axisFormat: ValueFormat;
  /** The chart takes the place of the table. */
  readonly isAlone: boolean;
}

/** How a report is presented, apart from its figures and columns. */
export interface Presentation {
  readonly look: Look;
  /** The positions in a row of the columns that start a new line. Set, if empty, wherever a row may take several. */
  readonly nextLine: readonly number[] | undefined;
  /** Set where the script asks for the page of the report before; see `placementOf`. */
  readonly placement: Placement | undefined;
  /** The `--;@figures` line; see `showsKeyFigures`. */
  readonly keyFigures: Range | undefined;
  /** The script names no orientation, so the paper turns if the report is wide. */
  readonly mayTurn: boolean;
  /** The prompt values by their labels, as one line. Empty where there are none, or the script hides them. */
  readonly answers: string;
  /** Text and documents have that line too. */
  readonly alwaysShowsAnswers: boolean;
  readonly companyName: string;
  /** As `#rrggbb`. */
  readonly accent: string;
  readonly decimalMark: string;
}

/** A statement's directives, resolved against the columns of its result. */
export interface ReportPlan extends Presentation {
  /** The columns as the database gave them. */
  readonly resultColumns: readonly Column[];
  /** The columns of the report's rows: the result's, with the running ones among them. */
  readonly columns: readonly Column[];
  readonly running: readonly RunningColumn[];
  readonly top: TopPlan | undefined;
  /** Set for the report that the crossed one is made from; see `crossedReport`. */
  readonly across: AcrossPlan | undefined;
  readonly rounding: Rounding;
  /** Some text or figure in the table depends on later rows, so it is not known until the last is in. */
  readonly looksAhead: boolean;
  /** One for each of `columns`. */
  readonly formats: readonly ColumnFormat[];
  /** The heading of each of `columns`, omitted or not. */
  readonly headings: ReadonlyMap<Column, string>;
  /** The columns of a row. */
  readonly shown: readonly ShownColumn[];
  /** The columns of a line: the shown ones or, in a summary-only report, the group's name and one for each figure. */
  readonly printed: readonly ShownColumn[];
  /** The picture at the head of the report, or of each of its documents. */
  readonly logo: Picture | undefined;
  readonly titles: readonly Template[];
  readonly blocks: Readonly<Record<BlockSide, readonly Template[]>>;
  /** The level whose every group is a document of its own, with the titles, blocks and column headers. */
  readonly documentLevel: number | undefined;
  /** Outermost first. */
  readonly levels: readonly Level[];
  readonly measures: readonly Measure[];
  /** The measures that `--;S`, `--;@total` and `--;@running` ask for, column by column, omitted columns included. */
  readonly listed: readonly Measure[];
  readonly totalLines: readonly TotalLine[];
  /** The width of the longest label, used or not. */
  readonly labelWidth: number;
  readonly linesBefore: number;
  readonly linesAfter: number;
  readonly columnSpacing: number;
  readonly nullMark: string;
  readonly page: PageSetup;
  readonly pageHead: readonly MarginLine[];
  readonly pageFoot: readonly MarginLine[];
  /** Rows give no lines, and each group gives one. The report's entries still hold the rows. */
  readonly summaryOnly: boolean;
  readonly rules: boolean;
  readonly charts: readonly ChartPlan[];
  readonly shareFormat: ValueFormat;
  /** The name of the grand total in a summary-only report, where the script gives it no text. */
  readonly totalName: string;
  /** The columns whose numbers hold dates. `where` is the option that says so. */
  readonly numericDates: readonly { readonly index: number; readonly layout: DateLayout; readonly where: Range }[];
  readonly language: Language;
}
