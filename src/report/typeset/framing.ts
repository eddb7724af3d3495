import type { Picture } from '../../values/picture';
import type { Blocks, DocumentBand, TextBand } from '../bands/band';
import { reportBlocks } from '../bands/letterhead';
import type { MarginTexts } from '../bands/margins';
import { placementOf } from '../bands/presentation';
import { closingBands, documentBands, headLogo, openingBands, type Wording } from '../bands/text-bands';
import type { ReportSection } from '../document';
import type { Room } from '../lines/composer';
import { BLANK, SPACE, type Piece, type TextLine } from '../lines/line';
import { logoSize } from '../lines/pictures';
import type { Foot } from '../paper/page-layout';
import type { ReportPlan } from '../plan/plan';
import type { Report } from '../report';
import { measure } from './measure';
import { heightOf, LINE_HEIGHT, styleOf } from './styles';
import { textLines, withRunsKept } from './text-lines';

// All that stands around a typeset table. Widths are in ems, and the screen's is infinite.

const GAP = 2;
/** Where the right block starts on screen, unless the left one needs more room. */
const RIGHT_BLOCK_AT = 30;
/** The screen has no edge, so a long line of prompt values wraps at so many ems. */
const ANSWERS_ON_SCREEN = 44;
const HEAD_ORDER: readonly TextBand['role'][] = ['company', 'description', 'title', 'answers', 'time'];

const widthOf = (text: string, role: TextLine['role']): number => {
  const { size, weight } = styleOf({ role, text });
  return measure(text, weight) * size;
};

const inPieces = (role: TextLine['role'], pieces: readonly Piece[]): TextLine => {
  const own = pieces.filter(({ text }) => text);
  return { role, text: own.map(({ text }) => text).join('  '), pieces: own };
};

/** Adds room until the lines are so high. On screen, where `isPaper` is false, each line counts as one. */
function padTo(lines: TextLine[], height: number, isPaper: boolean): void {
  const missing = height - lines.reduce((sum, line) => sum + (isPaper ? heightOf(line) : 1), 0);
  if (missing > 0)
    lines.push(...(isPaper ? [{ ...SPACE, height: missing }] : new Array<TextLine>(Math.ceil(missing)).fill(SPACE)));
}

export function paragraphLines(bands: readonly TextBand[], width: number): TextLine[] {
  return bands.flatMap(({ role, text }) => [
    ...(text ? textLines({ role }, text, width) : []),
    ...(role === 'description' || role === 'note' ? [] : [BLANK]),
  ]);
}

/** The texts on the left, and the logo on the right. Without a description, the first title takes its size. */
function headLines(
  bands: readonly TextBand[],
  logo: Picture | undefined,
  width: number,
  isSubordinate = false,
): TextLine[] {
  const size = logo && logoSize(logo);
  const room = Math.max(width / 3, width - (size ? size.width * LINE_HEIGHT + GAP : 0));
  const isBetweenTitles = (at: number): boolean =>
    bands[at]?.role === 'title' && bands.slice(at).some(({ role, text }) => role === 'title' && text);
  const ordered = HEAD_ORDER.flatMap((wanted) =>
    bands.filter(({ role, text }, at) => role === wanted && (text || isBetweenTitles(at))),
  );
  const main = ordered.find(({ role }) => role === 'description' || role === 'title');
  const lines = ordered.flatMap((band) => {
    const isMain = band === main && (band.role === 'description' || !band.text.includes('  '));
    return textLines(
      isMain ? { role: 'description', ...(isSubordinate && { rank: 'inner' }) } : { role: band.role },
      band.text,
      band.role === 'answers' && width === Infinity ? ANSWERS_ON_SCREEN : room,
    );
  });
  if (!size) return lines;
  padTo(lines, size.height, width < Infinity);
  return lines.map((line, at) => (at === 0 ? { ...line, logo: { side: 'right', ...size } } : line));
}

/** The two blocks side by side or, where the width does not allow that, one below the other. */
function blockLines(blocks: Blocks, width: number, indent = 0): TextLine[] {
  const [left, right] = [blocks.left.map(withRunsKept), blocks.right.map(withRunsKept)];
  const widest = (lines: readonly string[]): number => Math.max(0, ...lines.map((text) => widthOf(text, 'block')));
  const least = left.length > 0 ? indent + widest(left) + GAP : 0;
  const start = width < Infinity ? width - widest(right) : Math.max(least, RIGHT_BLOCK_AT);
  if (start >= least)
    return Array.from({ length: Math.max(left.length, right.length) }, (_, at) =>
      inPieces('block', [
        { text: left[at] ?? '', at: indent },
        { text: right[at] ?? '', at: start },
      ]),
    );
  return [...left, '', ...right]
    .flatMap((text) => textLines({ role: 'block' }, text, width - indent))
    .map(({ text }) => inPieces('block', [{ text, at: indent }]));
}

/** All that stands above a report's charts and headers, but for the page head. */
export function openingLines(section: ReportSection, wording: Wording, width: number): TextLine[] {
  const { report } = section;
  const bands = openingBands(section, wording, 'dropped');
  const head = headLines(bands, headLogo(report, wording), width, placementOf(report, wording) !== undefined);
  const blocks = blockLines(reportBlocks(report), width);
  return [
    ...[head, blocks].flatMap((lines) => (lines.length > 0 ? [...lines, BLANK] : [])),
    ...paragraphLines(
      bands.filter(({ role }) => !HEAD_ORDER.includes(role)),
      width,
    ),
  ];
}

export function closingLines(report: Report, wording: Wording, width: number): TextLine[] {
  return closingBands(report, wording).flatMap(({ role, text }) => [BLANK, ...textLines({ role }, text, width)]);
}

/** A document's head, down to its column headers. On paper, the left block lies behind an envelope's window. */
export function documentLines(
  band: DocumentBand,
  plan: ReportPlan,
  { text: width, address: window }: Room,
): TextLine[] {
  const { blocks } = band;
  const address = blocks.left.length > 0 ? window : undefined;
  const lines = headLines(documentBands(band, plan), plan.logo, width);
  const addressed = blockLines(blocks, width, address?.indent);
  if (lines.length > 0) lines.push(SPACE);
  if (address) padTo(lines, address.line, true);
  if (addressed.length > 0) lines.push(...addressed, SPACE);
  if (address) padTo(lines, address.endLine, true);
  return lines;
}

/** One line of a page's head or foot. Texts that do not fit side by side stand one below the other. */
export function marginLines(texts: MarginTexts, role: TextLine['role'], width: number): TextLine[] {
  const places = [0, 'centre', 'right'] as const;
  const [left = 0, centre = 0, right = 0] = texts.map((text) => widthOf(text, role));
  const needed = centre > 0 ? centre + 2 * (Math.max(left, right) + GAP) : left + GAP + right;
  if (needed <= width)
    return [
      inPieces(
        role,
        places.map((at, side) => ({ at, text: texts[side] ?? '' })),
      ),
    ];
  return places.flatMap((at, side) =>
    texts[side] ? textLines({ role }, texts[side], width).map(({ text }) => inPieces(role, [{ at, text }])) : [],
  );
}

/** The place on the right, and on the left the first of the wordings that leaves it room. */
export function standardFoot([wordings, place]: Foot, width: number): TextLine {
  const left = wordings.find((wording) => widthOf(wording + place, 'time') + GAP <= width) ?? '';
  return inPieces('time', [
    { text: left, at: 0 },
    { text: place, at: 'right' },
  ]);
}
