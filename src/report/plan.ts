import type { SummaryKind } from '../script/directives';
import type { Column } from '../values/column';
import type { ValueFormat } from '../values/number-format';
import type { PageSetup, Paper } from '../values/paper';
import type { Template } from './template';

/** What the settings decide where a script is silent. */
export interface ReportDefaults {
  readonly locale: string;
  readonly nullMark: string;
  readonly columnSpacing: number;
  readonly numberPattern: string;
  readonly printFontSize: number;
  readonly paper: Paper;
}

export interface ShownColumn {
  /** Its place in a row. */
  readonly index: number;
  readonly column: Column;
  /** One text for each header line. */
  readonly headers: readonly string[];
  readonly align: 'left' | 'right';
  readonly format?: ValueFormat;
  readonly leastWidth: number;
  readonly wrapAt: number;
  readonly hideRepeats: boolean;
  /** The innermost level that breaks on this column, or -1. */
  readonly level: number;
  /** Its place in `ReportPlan.summarized`, or -1. */
  readonly summary: number;
}

export interface Level {
  /** Places in a row; none for the grand total. */
  readonly keys: readonly number[];
  readonly footer: Template;
  readonly newPage: boolean;
}

export interface SummarizedColumn {
  readonly index: number;
  readonly column: Column;
  readonly kinds: ReadonlySet<SummaryKind>;
}

/** A statement's directives, resolved against the columns of its result. */
export interface ReportPlan {
  readonly columns: readonly Column[];
  readonly shown: readonly ShownColumn[];
  readonly titles: readonly Template[];
  /** Outermost first. */
  readonly levels: readonly Level[];
  readonly summarized: readonly SummarizedColumn[];
  readonly summaryLines: readonly { readonly kind: SummaryKind; readonly label: string }[];
  /** The width of the longest label, used or not. */
  readonly labelWidth: number;
  readonly linesBefore: number;
  readonly linesAfter: number;
  readonly columnSpacing: number;
  readonly nullMark: string;
  readonly page: PageSetup;
}
