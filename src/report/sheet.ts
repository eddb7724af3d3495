import { spaces, textWidth } from '../values/text-width';
import { lineText } from './geometry';
import type { Line } from './line';
import type { PageLayout } from './page-layout';
import type { Page } from './paginate';

export interface SheetLine {
  readonly role: Line['role'];
  readonly text: string;
  /** It lies on a green bar. */
  readonly shaded: boolean;
}

/** One piece of paper, ready to draw in a fixed-pitch font. */
export interface Sheet {
  readonly lines: readonly SheetLine[];
  /** The cells that the columns span, for bars and rules. */
  readonly tableWidth: number;
  readonly foot: string;
}

type Foot = readonly [wordings: readonly string[], place: string];

const ROWS_IN_A_BAR = 3;
const FIRST_SHEET_ONLY: ReadonlySet<Line['role']> = new Set(['description', 'time', 'title']);

/** The place on the right, and on the left the first of the wordings that leaves it room. */
function footLine([wordings, place]: Foot, width: number): string {
  const left = wordings.find((wording) => textWidth(wording + place) < width) ?? '';
  return left + spaces(width - textWidth(left + place)) + place;
}

/** Bars count from each run of rows, so that they never cut across a group's footer. */
export function sheetOf({ lines }: Page, layout: PageLayout, index: number, foot: Foot): Sheet {
  const geometry = layout.sheets[index] ?? { columns: [], labelEnd: 0, width: 0 };
  let run = 0;
  const drawn = lines.map((line): SheetLine => {
    run = line.role === 'row' ? run + 1 : 0;
    const text = index > 0 && FIRST_SHEET_ONLY.has(line.role) ? '' : lineText(line, geometry);
    return { role: line.role, text, shaded: Math.ceil(run / ROWS_IN_A_BAR) % 2 === 1 };
  });

  return { lines: drawn, tableWidth: geometry.width, foot: footLine(foot, layout.room.text) };
}
