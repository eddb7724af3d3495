import { HIGHLIGHT_COLOURS } from '../../values/colours';
import { unitAt } from '../../values/quick-text';
import { NO_COLUMNS, type Geometry } from '../lines/geometry';
import { isCellLine, type CellLine, type Line, type TextLine } from '../lines/line';
import type { Ink } from '../paper/inks';
import { box, shareBefore, TextMark, type Lettering, type Mark } from '../paper/marks';
import { FIRST_SHEET_ONLY, type Drawing, type PageLayout } from '../paper/page-layout';
import { pictureMarks } from '../paper/picture-marks';
import { insetOf } from './decimal-mark';
import { TILE_PADDING } from './key-figures';
import { measure } from './measure';
import { hasQuietLabel, HEADER_PADDING, heightOf, QUIET_LABEL_SIZE, styleOf, type LineStyle } from './styles';
import { WIDE_BLANK } from './text-lines';

/** Half the height of a capital, in ems. The baseline lies that far below the middle of a line. */
const HALF_CAPITAL = 0.31;
/** Bands and rules reach past the text on both sides, in ems. */
const OVERHANG = 0.45;

interface Setting extends Drawing {
  readonly layout: PageLayout;
  readonly inks: Record<Ink, string>;
  readonly decimalMark: string;
}

class LineDrawer {
  private readonly geometry: Geometry;

  constructor(
    private readonly setting: Setting,
    private readonly to: Mark[],
  ) {
    this.geometry = setting.layout.sheets[setting.sheet] ?? NO_COLUMNS;
  }

  band(y: number, height: number, ink: Ink): void {
    const { layout, inks } = this.setting;
    const overhang = OVERHANG * layout.fontSize;
    this.to.push(box(layout.left - overhang, y, layout.printedWidth + 2 * overhang, height, inks[ink]));
  }

  /** `top` is where the room above the line starts. */
  line(line: Line, top: number): void {
    const { layout, inks } = this.setting;
    const style = styleOf(line);
    const { pitch, fontSize } = layout;
    const padding = line.role === 'header' && !line.isKey ? HEADER_PADDING * pitch : 0;
    const bandTop = top + (line.continues ? 0 : style.before * pitch);
    const textTop = bandTop + (line.continues ? 0 : padding);
    const bandEnd = textTop + style.height * pitch + (line.goesOn ? 0 : padding);
    if (style.fill) this.band(bandTop, bandEnd - bandTop + (line.goesOn ? 0.2 : 0), style.fill);
    if (style.over && !line.continues) this.band(bandTop, style.over[1], style.over[0]);
    if (style.under && !line.goesOn) this.band(bandEnd - style.under[1], style.under[1], style.under[0]);
    const size = style.size * fontSize;
    const lettering: Lettering = {
      y: textTop + (style.height * pitch) / 2 + HALF_CAPITAL * size,
      size,
      face: 'sans',
      weight: style.weight,
      colour: inks[style.ink],
    };
    if (!isCellLine(line)) {
      this.textLine(line, lettering);
      this.to.push(...pictureMarks(line, top, layout, this.setting.logo));
    } else if (line.isKey) this.tiles(line, lettering, bandTop, style);
    else this.cells(line, lettering);
  }

  /** `at` is in ems from the left margin. */
  private write(text: string, at: number, align: TextMark['align'], lettering: Lettering): void {
    const { left, fontSize } = this.setting.layout;
    const width = measure(text, lettering.weight) * lettering.size;
    this.to.push(new TextMark(text, left + at * fontSize - width * shareBefore(align), width, align, lettering));
  }

  /** Wide blanks become a gap, so that the text reads back with ordinary ones. */
  private writeSpaced(text: string, at: number, lettering: Lettering): void {
    const ems = (part: string): number =>
      (measure(part, lettering.weight) * lettering.size) / this.setting.layout.fontSize;
    for (const { 0: part, index } of text.matchAll(/[^\u2007]+/g))
      this.write(part, at + ems(text.slice(0, index)), 'left', lettering);
  }

  private textLine({ text, pieces = [{ text, at: 0 }] }: TextLine, lettering: Lettering): void {
    const across = this.setting.layout.room.text;
    for (const piece of pieces) {
      if (piece.at === 'centre') this.write(piece.text, across / 2, 'center', lettering);
      else if (piece.at === 'right') this.write(piece.text, across, 'right', lettering);
      else this.writeSpaced(piece.text, piece.at, lettering);
    }
  }

  private styled(line: CellLine, cell: number, lettering: Lettering): Lettering {
    const own = line.styles?.[cell];
    if (!own) return lettering;
    const colour = own.colour ? HIGHLIGHT_COLOURS[own.colour] : lettering.colour;
    return { ...lettering, colour, weight: own.bold && !line.isKey ? 'bold' : lettering.weight };
  }

  private cells(line: CellLine, lettering: Lettering): void {
    const { columns, labelEnd, labelCell } = this.geometry;
    const { inks, decimalMark } = this.setting;
    if (line.lead) this.writeSpaced(line.lead, 0, lettering);
    if (line.label?.trim() && labelCell !== undefined) {
      const quiet: Lettering = {
        ...lettering,
        size: lettering.size * QUIET_LABEL_SIZE,
        weight: 'regular',
        colour: inks.quiet,
      };
      this.write(line.label, labelEnd, 'right', hasQuietLabel(line) ? quiet : lettering);
    }
    for (const { cell, start, width, align, tail } of columns) {
      const text = line.cells[cell];
      if (!text) continue;
      const own = line.styles ? this.styled(line, cell, lettering) : lettering;
      if (align === 'right')
        this.write(
          text.trimStart(),
          start + width - (line.role === 'header' ? 0 : insetOf(text, tail, decimalMark, own.weight)),
          align,
          own,
        );
      else if (align === 'center') this.write(text.trimStart(), start + width / 2, align, own);
      else if (unitAt(text, 0) === unitAt(WIDE_BLANK, 0)) this.writeSpaced(text, start, own);
      else this.write(text, start, align, own);
    }
  }

  private tiles(line: CellLine, lettering: Lettering, top: number, { height }: LineStyle): void {
    const { layout, inks } = this.setting;
    const { left, fontSize, pitch } = layout;
    // The heading sits low in its line, close to its figure.
    const y = lettering.y + (line.role === 'header' ? 0.3 : -0.1) * pitch;
    for (const { cell, start, width } of this.geometry.columns) {
      const text = line.cells[cell];
      if (!text) continue;
      this.to.push(box(left + start * fontSize, top, width * fontSize, height * pitch + 0.2, inks.bar));
      if (text.trim()) this.write(text, start + TILE_PADDING, 'left', { ...this.styled(line, cell, lettering), y });
    }
  }
}

/** Adds the marks of typeset lines. Every other row has a stripe, counted from each run of rows. */
export function drawLines(lines: readonly Line[], setting: Setting, to: Mark[]): void {
  const [drawer, { layout, sheet, greenBars }] = [new LineDrawer(setting, to), setting];
  let [y, run] = [setting.top, 0];
  lines.forEach((line, at) => {
    const { role } = line;
    const height = heightOf(line) * layout.pitch;
    run = line.role !== 'row' || line.isKey ? 0 : run + (line.continues && run > 0 ? 0 : 1);
    if (greenBars && run > 0 && run % 2 === 0)
      drawer.band(y - (line.continues ? 0.2 : 0), height + (line.continues ? 0.2 : 0), 'stripe');
    if (role === 'page-head' && lines[at + 1]?.role !== role) drawer.band(y + height, 0.4, 'hairline');
    if (role === 'page-foot' && lines[at - 1]?.role !== role) drawer.band(y - 1, 0.4, 'hairline');
    if (sheet === 0 || !FIRST_SHEET_ONLY.has(role)) drawer.line(line, y);
    y += height;
  });
}
