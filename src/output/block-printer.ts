import type { ReportEntry } from '../report/measures/grouper';
import type { Report } from '../report/report';
import type { TextBytes } from './text-bytes';

/** Writes a block of a report on its own, which lets that be done while later blocks are still being fetched. */
export interface BlockPrinter {
  /** All that the text depends on and that later rows can change, such as the columns' widths. */
  readonly key: string;
  /** Writes the block's text. Returns false if that text depends on the next block, and so cannot be kept. */
  print(entries: readonly ReportEntry[], bytes: TextBytes): boolean;
}

/** Blocks that were written ahead. One is given only if it is what the printer with this key would write now. */
export interface PrintedBlocks {
  /** The next call overwrites the bytes, so whoever takes an output's chunks must be done with each before the next. */
  find(report: Report, block: number, key: string): Uint8Array | undefined;
}
