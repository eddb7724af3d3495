import { Composer } from './composer';
import type { FooterEntry, RowEntry } from './grouper';
import type { Line } from './line';
import type { PageLayout } from './page-layout';
import type { Report } from './report';

export interface Page {
  readonly lines: Line[];
  /** The rows that start on this page, each with its place in `lines`. */
  readonly rows: { readonly entry: RowEntry; readonly line: number }[];
  /** Set where the page opens with the start of this row, so that `paginate` can take up from here. */
  resumeAt?: number;
}

export interface PageContent {
  readonly report?: Report;
  readonly opening: readonly Line[];
  readonly closing: readonly Line[];
}

/** A row with the footers that follow it, which never open a page without it. */
interface Unit {
  readonly row: RowEntry;
  readonly footers: FooterEntry[];
}

function* unitsFrom(report: Report, rowNumber: number): Generator<Unit> {
  let unit: Unit | undefined;
  for (const entries of report.entriesFrom(rowNumber)) {
    for (const entry of entries) {
      if (entry.kind === 'footer') {
        unit?.footers.push(entry);
      } else {
        if (unit) yield unit;
        unit = { row: entry, footers: [] };
      }
    }
  }
  if (unit) yield unit;
}

/** Empty lines at the end may fall off a page. */
const heightOf = (lines: readonly Line[]): number => lines.findLastIndex(({ role }) => role !== 'blank') + 1;

class PageFiller {
  readonly finished: Page[] = [];
  page: Page = { lines: [], rows: [] };
  private repeated: readonly Line[] = [];

  constructor(private readonly lineCount: number) {}

  /** Lines that a new page has under its headers. */
  get capacity(): number {
    return this.lineCount - this.repeated.length;
  }

  get isFresh(): boolean {
    return this.page.lines.length <= this.repeated.length;
  }

  /** Headers that would crowd out the rows stand on the first page only. */
  repeat(headers: readonly Line[]): void {
    if (headers.length <= this.lineCount - 2) this.repeated = headers;
  }

  fits(lines: readonly Line[]): boolean {
    return this.page.lines.length + heightOf(lines) <= this.lineCount;
  }

  turn(): void {
    this.finished.push(this.page);
    this.open();
  }

  open(): void {
    this.page = { lines: [...this.repeated], rows: [] };
  }

  /** Keeps the lines on one page if any page can hold them. */
  place(lines: readonly Line[]): void {
    if (!this.fits(lines) && heightOf(lines) <= this.capacity) this.turn();
    for (const line of lines) {
      const full = this.page.lines.length >= this.lineCount;
      if (line.role === 'blank' && (full || (this.isFresh && this.finished.length > 0))) continue;
      if (full) this.turn();
      this.page.lines.push(line);
    }
  }
}

function placeUnit({ row, footers }: Unit, filler: PageFiller, composer: Composer): void {
  const footerLines = footers.map((footer) => composer.entry(footer));
  const tail = footerLines.flat();
  let own = composer.entry(row, filler.page.rows.length === 0);
  if (!filler.fits(tail.length > 0 ? own.concat(tail) : own)) {
    own = composer.entry(row, true);
    const fitsOnNewPage = heightOf(own.concat(tail)) <= filler.capacity;
    if (!filler.isFresh && (fitsOnNewPage || filler.page.rows.length > 0)) filler.turn();
  }
  if (filler.isFresh) {
    own = own.slice(own.findIndex(({ role }) => role !== 'blank'));
    filler.page.resumeAt = row.number;
  }
  filler.page.rows.push({ entry: row, line: filler.page.lines.length });
  // Taller than a page: at least the row's last line stays with the footers, and failing that each footer stays whole.
  for (const line of own.slice(0, -1)) filler.place([line]);
  const end = own.slice(-1).concat(tail);
  for (const lines of heightOf(end) <= filler.capacity ? [end] : [own.slice(-1), ...footerLines]) filler.place(lines);
}

/** `resumeAt` must be that of a page other than the first. */
export function* paginate(
  { report, opening, closing }: PageContent,
  layout: PageLayout,
  resumeAt?: number,
): Generator<Page> {
  const filler = new PageFiller(layout.lineCount);
  if (resumeAt === undefined) filler.place(opening);
  if (report) {
    const composer = new Composer(report.plan, layout.room);
    const headers = composer.headers();
    if (resumeAt === undefined) filler.place(headers);
    filler.repeat(headers);
    if (resumeAt !== undefined) filler.open();
    for (const unit of unitsFrom(report, resumeAt ?? 0)) {
      const { opens, number } = unit.row;
      const asksForPage = number > 0 && report.plan.levels.some(({ newPage }, level) => newPage && level >= opens);
      if (asksForPage && !filler.isFresh) filler.turn();
      placeUnit(unit, filler, composer);
      if (filler.finished.length > 0) yield* filler.finished.splice(0);
    }
  }
  filler.place(closing);
  yield* filler.finished;
  yield filler.page;
}
