import { displayLines } from '../../values/display-text';
import type { Picture } from '../../values/picture';
import { lengthOf } from '../../values/quick-text';
import { isSimpleText } from '../../values/text-width';
import type { BodyBand, DocumentBand, Figure, GroupBand, RowBand, TotalsBand } from '../bands/band';
import { bandsOf } from '../bands/body-bands';
import { isHiddenRepeat, keepsSimple, valueText } from '../bands/cell-text';
import { documentBands } from '../bands/text-bands';
import { ANY_ROOM, linkedGroup, rowDecorator, spacedRow, type LineComposer, type Room } from '../lines/composer';
import { logoSize } from '../lines/pictures';
import { byTier, sideBySide, totalTiers, type Tiers } from '../lines/tiers';
import type { FooterEntry, ReportEntry } from '../measures/grouper';
import { isTotalled, type ReportPlan, type ShownColumn } from '../plan/plan';
import { blockLines } from './block-lines';
import { figureWrap } from './column-widths';
import { blanks, SPACE, type CellLine, type Line, type TextLine } from '../lines/line';

/** A green bar covers three rows, or one that takes several lines. */
export const rowsInABar = (tiers: Tiers | undefined): number => (tiers ? 1 : 3);

/** Every key is spelled out, because V8 gives each copy that is spread and extended a shape of its own, which is slow. */
const labelled = ({ role, cells, isSimple, continues, styles }: CellLine, label: string): CellLine => ({
  role,
  cells,
  isSimple,
  continues,
  styles,
  label,
});

/** Turns bands into fixed-pitch lines. It knows nothing of widths, so its lines hold while the columns still grow. */
export class Composer implements LineComposer {
  readonly hasOneLineRows: boolean;
  readonly rowsInABar: number;
  private readonly wrapAt: readonly number[];
  private readonly hasHighlights: boolean;
  private readonly decorated: ReturnType<typeof rowDecorator>;

  constructor(
    private readonly plan: ReportPlan,
    private readonly room: Room = ANY_ROOM,
    private readonly tiers?: Tiers,
  ) {
    this.hasOneLineRows = !tiers;
    this.rowsInABar = rowsInABar(tiers);
    this.wrapAt = plan.printed.map(({ wrapAt }) => Math.min(wrapAt, room.cell));
    this.hasHighlights = plan.printed.some(({ highlights }) => highlights.length > 0);
    this.decorated = rowDecorator(plan);
  }

  headers(): CellLine[] {
    const { printed } = this.plan;
    const tiered = (printed[0]?.headers ?? []).map((_, at) =>
      byTier(
        printed.map(({ headers }) => headers[at] ?? ''),
        this.tiers,
      ),
    );
    const wrapAt = printed.map(() => this.room.cell);
    const lines = (tiered[0] ?? [])
      .flatMap((_, tier) => tiered.map((line) => line[tier] ?? []))
      .filter((cells) => !this.tiers || cells.some((cell) => cell.trim()))
      .flatMap((cells) => this.cellLines('header', cells, wrapAt));
    return [...lines, ...this.rule(() => true)];
  }

  entry(entry: ReportEntry, opensPage = false): Line[] {
    const bands = bandsOf(entry, this.plan, 'kept', opensPage);
    const only = bands.length === 1 ? bands[0] : undefined;
    // Most entries are a bare row, and `flatMap` would be a large part of their cost.
    return only ? this.band(only, opensPage) : bands.flatMap((band) => this.band(band, opensPage));
  }

  folded(footer: FooterEntry, name: string): Line[] {
    const lines = this.entry(footer);
    const first = lines.findIndex(({ role }) => role !== 'blank');
    return [{ role: 'group-head', text: name }, ...(first < 0 ? [] : lines.slice(first))];
  }

  private band(band: BodyBand, opensPage: boolean): Line[] {
    switch (band.kind) {
      case 'row':
        return this.row(band, opensPage);
      case 'heading': {
        const { text, level, isOutermost } = band;
        return textLines('group-head', text, this.room.text).map((line) => ({ ...line, level, isOutermost }));
      }
      case 'document':
        return this.documentHead(band);
      case 'totals':
        return this.totals(band);
      case 'group':
        return this.group(band);
      case 'page-break':
        return []; // `paginate` turns the page.
    }
  }

  private documentHead(band: DocumentBand): Line[] {
    const [{ level, isFirst, blocks }, { text: width, address: window, isPlainText }] = [band, this.room];
    const address = blocks.left.length > 0 ? window : undefined;
    const lines = [
      ...logoLines(isPlainText ? undefined : this.plan.logo),
      ...documentBands(band, this.plan, isPlainText).flatMap(({ role, text }) => textLines(role, text, width)),
    ];
    const padTo = (count = 0): void => {
      while (lines.length < count) lines.push({ role: 'block', text: '' });
    };
    // The block has an empty line of its own above it.
    padTo(address && address.line - 1);
    lines.push(...blockLines(blocks, width, address?.indent));
    padTo(address?.endLine);
    return [...blanks(isFirst ? 0 : 2), ...lines.map((line) => ({ ...line, level })), ...this.headers()];
  }

  private row(band: RowBand, showRepeats: boolean): Line[] {
    const { row, isSimple } = band;
    const { shown, nullMark } = this.plan;
    const cells = new Array<string>(shown.length);
    let at = 0;
    let isPlain = true;
    for (const column of shown) {
      const value = row[column.index] ?? null;
      const text = !showRepeats && isHiddenRepeat(column, band) ? '' : valueText(column, value, nullMark);
      isPlain &&=
        lengthOf(text) <= (this.wrapAt[at] ?? 0) && ((isSimple && keepsSimple(column, value)) || isSimpleText(text));
      cells[at++] = text;
    }
    const lines: CellLine[] = this.tiers
      ? this.stacked('row', byTier(cells, this.tiers), this.wrapAt)
      : isPlain
        ? [{ role: 'row', cells, isSimple: true }]
        : this.cellLines('row', cells, this.wrapAt);
    return spacedRow(this.decorated(lines, row), band, this.plan);
  }

  private totals({ level, text, lines, feet }: TotalsBand): Line[] {
    const { levels, linesBefore, linesAfter } = this.plan;
    return [
      ...blanks(level === levels.length - 1 ? linesBefore : 0),
      ...textLines('footer', text, this.room.text),
      ...this.rule(isTotalled),
      ...lines.flatMap(({ label, figures }) =>
        this.figures('summary', figures).map((line, at) => (at === 0 ? labelled(line, label) : line)),
      ),
      ...this.feet(feet),
      ...blanks(linesAfter),
    ];
  }

  private group(band: GroupBand): Line[] {
    const { isInnermost, isGrand, name, figures, feet } = band;
    const lines = linkedGroup(this.figures(isInnermost && !isGrand ? 'row' : 'summary', figures, name), band);
    const own = [...lines, ...this.feet(feet)];
    return isInnermost ? own : [...this.rule(isTotalled), ...own, ...blanks(this.plan.linesAfter)];
  }

  private feet(texts: readonly string[]): Line[] {
    return texts.flatMap((text) => textLines('footer', text, this.room.text));
  }

  /** A column that has no figure holds `name`. */
  private figures(role: CellLine['role'], figures: readonly (Figure | undefined)[], name = ''): CellLine[] {
    const cells = figures.map((figure) => figure?.text ?? name);
    const wrapAt = this.plan.printed.map((column, at) =>
      Math.min(figureWrap(column, figures[at]?.measure), this.room.cell),
    );
    const lines = this.tiers
      ? this.stacked(role, totalTiers(cells, this.tiers, this.plan), wrapAt)
      : this.cellLines(role, cells, wrapAt);
    if (!this.hasHighlights) return lines;
    const styles = figures.map((figure) => figure?.style);
    return lines.map((line) => ({ ...line, styles }));
  }

  private rule(under: (column: ShownColumn) => boolean): CellLine[] {
    const { rules, printed } = this.plan;
    if (!rules || !printed.some(under)) return [];
    const tiered = byTier(
      printed.map((column) => (under(column) ? '-' : '')),
      this.tiers,
    );
    return [{ role: 'rule', cells: tiered.find((cells) => cells.some(Boolean)) ?? [] }];
  }

  private stacked(
    role: CellLine['role'],
    tiered: readonly (readonly string[])[],
    wrapAt: readonly number[],
  ): CellLine[] {
    const lines = tiered.flatMap((cells) => this.cellLines(role, cells, wrapAt));
    return lines.map((line, at) => (at > 0 ? { ...line, continues: true } : line));
  }

  private cellLines(role: CellLine['role'], cells: readonly string[], wrapAt: readonly number[]): CellLine[] {
    if (cells.every((cell, at) => cell.length <= (wrapAt[at] ?? 0) && isSimpleText(cell)))
      return [{ role, cells, isSimple: true }];
    const wrapped = cells.map((cell, at) => displayLines(cell, wrapAt[at], this.plan.printed[at]?.width !== undefined));
    return sideBySide(wrapped).map((own) => ({ role, cells: own }));
  }
}

export function textLines(role: TextLine['role'], text: string, width = Infinity): TextLine[] {
  return displayLines(text, width, true).map((line) => ({ role, text: line }));
}

/** Empty lines for the logo to stand in. */
export function logoLines(logo: Picture | undefined): TextLine[] {
  if (!logo) return [];
  const size = logoSize(logo);
  return [{ ...SPACE, logo: { side: 'left', ...size } }, ...new Array<TextLine>(Math.ceil(size.height)).fill(SPACE)];
}
