import type { PageSetup, Paper } from '../values/paper';
import type { DirectiveLine, Entry } from './directive-line';
import type { Range } from './token';

/** In the order of their lines in a footer. */
export const SUMMARY_KINDS = ['S', 'A', 'M', 'm', 'C'] as const;
export type SummaryKind = (typeof SUMMARY_KINDS)[number];

export interface Spacing {
  readonly before?: number;
  readonly after?: number;
  readonly nullMark?: string;
  readonly between?: number;
  readonly hideRepeats: readonly Entry[];
}

export interface PageDirective {
  readonly paper?: Paper;
  readonly fontSize?: number;
  readonly landscape?: boolean;
  readonly margins: Partial<PageSetup['margins']>;
}

export interface LevelDirective extends Range {
  /** None for the grand total. */
  readonly columns: readonly Entry[];
  readonly footer?: Entry;
  readonly newPage: boolean;
}

/** What one statement's directives say about its report, with columns still named rather than found. */
export interface Directives {
  readonly titles: Entry[];
  readonly headers: DirectiveLine[];
  readonly patterns: { readonly pattern: string; readonly column: Entry }[];
  readonly omitted: Entry[];
  /** Outermost first. */
  readonly levels: LevelDirective[];
  readonly summaries: { readonly column: Entry; readonly kinds: readonly SummaryKind[] }[];
  spacing?: Spacing;
  page?: PageDirective;
  labels?: readonly string[];
}

export function noDirectives(): Directives {
  return { titles: [], headers: [], patterns: [], omitted: [], levels: [], summaries: [] };
}

/** Every entry that names a column. */
export function columnReferences(directives: Directives): Entry[] {
  return [
    ...(directives.spacing?.hideRepeats ?? []),
    ...directives.omitted,
    ...directives.levels.flatMap((level) => level.columns),
    ...[...directives.patterns, ...directives.summaries].map(({ column }) => column),
  ];
}
