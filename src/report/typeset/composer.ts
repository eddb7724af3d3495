import { displayLines } from '../../values/display-text';
import { lengthOf } from '../../values/quick-text';
import { isSimpleText, withoutPadding } from '../../values/text-width';
import type { BodyBand, Figure, GroupBand, RowBand, TotalsBand } from '../bands/band';
import { bandsOf } from '../bands/body-bands';
import { declaredFigure, declaredText, isHiddenRepeat, keepsSimple } from '../bands/cell-text';
import { figureWrap } from '../fixed-pitch/column-widths';
import { linkedGroup, rowDecorator, spacedRow, type LineComposer, type Room } from '../lines/composer';
import { blanks, type CellLine, type Line, type Rank } from '../lines/line';
import { byTier, sideBySide, totalTiers, type Tiers } from '../lines/tiers';
import type { FooterEntry, ReportEntry } from '../measures/grouper';
import type { ReportPlan } from '../plan/plan';
import { leadWidth, linesOfCell } from './content-widths';
import { documentLines } from './framing';
import { headerLines } from './geometry';
import { wrapped, type Weight } from './measure';
import { banded, textLines, withRunsKept } from './text-lines';

/** What the table's geometry allows the lines, in ems. */
export interface Fit {
  readonly room: Room;
  readonly tiers?: Tiers;
  /** The width of each column, where paper has made some narrower than their content or their header. */
  readonly widths?: readonly number[];
  /** The columns whose content may be wider than that. */
  readonly isNarrowed?: readonly boolean[];
  /** The room for a total's text and label on the line of its figures. */
  readonly lead: number;
  /** Every row takes one line, and only the number of lines is wanted. */
  readonly skipsRows?: boolean;
}

const ANY_ROW: CellLine = { role: 'row', cells: [] };

function rankOf({ level, isGrand }: TotalsBand | GroupBand, { levels }: ReportPlan): Rank {
  if (isGrand) return 'grand';
  if (level === levels.length - 1) return 'inner';
  return level === levels.findIndex(({ keys }) => keys.length > 0) ? 'outer' : 'middle';
}

/** Turns bands into typeset lines. A total shares one ruled line with its text, wherever that has room. */
export class TypesetComposer implements LineComposer {
  readonly hasOneLineRows: boolean;
  readonly rowsInABar = 1;
  private readonly decorated: ReturnType<typeof rowDecorator>;
  private readonly rowWeights: readonly Weight[];
  private readonly isRoomy: boolean;

  constructor(
    private readonly plan: ReportPlan,
    private readonly fit: Fit,
  ) {
    this.hasOneLineRows = !fit.tiers;
    this.decorated = rowDecorator(plan);
    this.rowWeights = plan.printed.map(({ highlights }) =>
      highlights.some(({ style }) => style.bold) ? 'bold' : 'regular',
    );
    this.isRoomy = !fit.tiers && !fit.isNarrowed?.includes(true);
  }

  headers(): CellLine[] {
    const [{ printed }, { widths, tiers }] = [this.plan, this.fit];
    const own = printed.map((shown, at) =>
      headerLines(shown).flatMap((line) => wrapped(line, widths?.[at] ?? Infinity, 'semibold')),
    );
    const lines = byTier(
      printed.map(() => 'in'),
      tiers,
    ).flatMap((isIn) =>
      sideBySide(
        own.map((texts, at) => (isIn[at] ? texts : [])),
        'bottom',
      ),
    );
    return printed.length > 0 ? banded(lines.map((cells): CellLine => ({ role: 'header', cells }))) : [];
  }

  entry(entry: ReportEntry, opensPage = false): Line[] {
    const bands = bandsOf(entry, this.plan, 'dropped', opensPage);
    const only = bands.length === 1 ? bands[0] : undefined;
    // Most entries are a bare row, and `flatMap` would be a large part of their cost.
    return only ? this.band(only, opensPage) : bands.flatMap((band) => this.band(band, opensPage));
  }

  /** One line, with the group's name and its first figures. */
  folded(footer: FooterEntry, name: string): Line[] {
    const band = bandsOf(footer, this.plan, 'dropped').at(-1);
    if (band?.kind === 'group') return this.group({ ...band, feet: [] }).filter(({ role }) => role !== 'blank');
    const [first] = band?.kind === 'totals' ? band.lines : [];
    const rank = band?.kind === 'totals' ? rankOf(band, this.plan) : undefined;
    if (!first) return [{ role: 'footer', text: name, rank }];
    return banded(
      this.figures('summary', first.figures).map((line, at) => ({
        ...line,
        rank,
        ...(at === 0 && { lead: name, label: first.label }),
      })),
    );
  }

  private band(band: BodyBand, opensPage: boolean): Line[] {
    const { room } = this.fit;
    switch (band.kind) {
      case 'row':
        return spacedRow(this.fit.skipsRows ? [ANY_ROW] : this.row(band, opensPage), band, this.plan);
      case 'heading':
        return textLines(
          { role: 'group-head', level: band.level, isOutermost: band.isOutermost },
          band.text,
          room.text,
        );
      case 'document': {
        const head = documentLines(band, this.plan, room).map((line) => ({ ...line, level: band.level }));
        return [...blanks(band.isFirst ? 0 : 2), ...head, ...this.headers()];
      }
      case 'totals':
        return this.totals(band);
      case 'group':
        return this.group(band);
      case 'page-break':
        return [];
    }
  }

  private row(band: RowBand, showRepeats: boolean): CellLine[] {
    const { row, isSimple } = band;
    const { shown, nullMark } = this.plan;
    const cells: string[] = [];
    let isPlain = this.isRoomy;
    for (const column of shown) {
      const value = row[column.index] ?? null;
      const text = !showRepeats && isHiddenRepeat(column, band) ? '' : declaredText(column, value, nullMark);
      isPlain &&= lengthOf(text) <= column.wrapAt && ((isSimple && keepsSimple(column, value)) || isSimpleText(text));
      cells.push(text);
    }
    if (isPlain) return this.decorated([{ role: 'row', cells }], row);
    return this.decorated(
      this.cellLines(
        'row',
        byTier(cells, this.fit.tiers),
        shown.map(({ wrapAt }) => wrapAt),
        this.rowWeights,
      ),
      row,
    );
  }

  private totals(band: TotalsBand): Line[] {
    const [{ levels, linesBefore }, { level, text, lines }, rank] = [this.plan, band, rankOf(band, this.plan)];
    const lead = withRunsKept(text);
    const shares =
      lines[0] && displayLines(text)[0] === text && leadWidth(lead, lines[0].label) <= this.fit.lead + 1e-6;
    const above = shares || !text ? [] : textLines({ role: 'footer', rank }, text, this.fit.room.text);
    const own: Line[] = above.map((line) => ({ ...line, goesOn: line.goesOn === true || lines.length > 0 }));
    lines.forEach(({ label, figures }, number) => {
      this.figures('summary', figures).forEach(({ cells, styles }, at, all) => {
        own.push({
          role: 'summary',
          cells,
          styles,
          rank,
          label: at === 0 ? label : undefined,
          lead: shares && own.length === 0 ? lead : undefined,
          continues: own.length > 0,
          goesOn: number < lines.length - 1 || at < all.length - 1,
        });
      });
    });
    return [...blanks(level === levels.length - 1 ? linesBefore : 0), ...own, ...this.below(band)];
  }

  private group(band: GroupBand): Line[] {
    const isRow = band.isInnermost && !band.isGrand;
    const lines = linkedGroup(this.figures(isRow ? 'row' : 'summary', band.figures, withRunsKept(band.name)), band);
    const own = isRow ? lines : banded(lines.map((line) => ({ ...line, rank: rankOf(band, this.plan) })));
    return [...own, ...this.below(band, !band.isInnermost)];
  }

  private below({ feet }: TotalsBand | GroupBand, isSpaced = true): Line[] {
    return [
      ...feet.flatMap((text) => textLines({ role: 'footer' }, text, this.fit.room.text)),
      ...blanks(isSpaced ? this.plan.linesAfter : 0),
    ];
  }

  /** A column that has no figure holds `name`. */
  private figures(role: CellLine['role'], figures: readonly (Figure | undefined)[], name = ''): CellLine[] {
    const { printed } = this.plan;
    const cells = figures.map((figure) => (figure ? declaredFigure(figure) : name));
    const wrapAt = printed.map((column, at) => figureWrap(column, figures[at]?.measure));
    const isPlain = this.isRoomy && cells.every((cell, at) => cell.length <= (wrapAt[at] ?? 0) && isSimpleText(cell));
    const lines = isPlain
      ? [{ role, cells }]
      : this.cellLines(role, totalTiers(cells, this.fit.tiers, this.plan), wrapAt, []);
    return figures.some((figure) => figure?.style)
      ? lines.map((line) => ({ ...line, styles: figures.map((figure) => figure?.style) }))
      : lines;
  }

  /** A cell without a weight is measured as bold. */
  private cellLines(
    role: CellLine['role'],
    tiered: readonly (readonly string[])[],
    wrapAt: readonly number[],
    weights: readonly Weight[],
  ): CellLine[] {
    const [{ printed }, { widths, isNarrowed }] = [this.plan, this.fit];
    const linesOf = (cell: string, at: number): string[] => {
      const lines =
        printed[at] && cell ? linesOfCell(printed[at], cell, wrapAt[at] ?? Infinity).map(withoutPadding) : [];
      return isNarrowed?.[at]
        ? lines.flatMap((line) => wrapped(line, widths?.[at] ?? Infinity, weights[at] ?? 'bold'))
        : lines;
    };
    return tiered
      .flatMap((cells) => sideBySide(cells.map(linesOf)))
      .map((cells, at) => ({ role, cells, continues: at > 0 }));
  }
}
