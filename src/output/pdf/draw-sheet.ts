import type { Line } from '../../report/line';
import { CELL_WIDTH, LINE_HEIGHT, type PageLayout } from '../../report/page-layout';
import type { Sheet } from '../../report/sheet';
import { textWidth } from '../../values/text-width';
import type { Typesetter } from './typesetter';

const INK = {
  black: '0 0 0',
  grey: '0.38 0.41 0.4',
  green: '0.09 0.36 0.22',
  red: '0.7 0.1 0.1',
  bar: '0.918 0.962 0.925',
};

const STYLES: Record<Line['role'], { readonly bold: boolean; readonly ink: string }> = {
  blank: { bold: false, ink: INK.black },
  description: { bold: true, ink: INK.green },
  time: { bold: false, ink: INK.grey },
  title: { bold: true, ink: INK.black },
  header: { bold: true, ink: INK.black },
  row: { bold: false, ink: INK.black },
  footer: { bold: true, ink: INK.green },
  summary: { bold: true, ink: INK.black },
  rule: { bold: false, ink: INK.grey },
  chart: { bold: false, ink: INK.black },
  'group-head': { bold: true, ink: INK.green },
  'page-head': { bold: false, ink: INK.grey },
  'page-foot': { bold: false, ink: INK.grey },
  note: { bold: false, ink: INK.grey },
  alert: { bold: true, ink: INK.red },
};

/** From a line's top to its baseline, for a font size of 1. */
const BASELINE = 1.02;

/** The description grows to this, into the empty line below it, as far as the page's width allows. */
const HEADING_SCALE = 1.5;
/** Bars and rules reach past the text on both sides, for a font size of 1. */
const OVERHANG = 0.3;

const points = (length: number): string => length.toFixed(2);

/** The content stream of one sheet, for a page whose origin pdfkit has moved to the top left. */
export function drawSheet(sheet: Sheet, layout: PageLayout, typesetter: Typesetter, greenBars: boolean): string {
  const { left, top, printedHeight, fontSize } = layout;
  const pitch = fontSize * LINE_HEIGHT;
  const barWidth = (sheet.tableWidth * CELL_WIDTH + 2 * OVERHANG) * fontSize;
  const box = (y: number, height: number, ink: string): string =>
    `${ink} rg ${points(left - OVERHANG * fontSize)} ${points(y)} ${points(barWidth)} ${points(height)} re f\n`;
  const write = (text: string, y: number, role: Line['role'], size = fontSize): string => {
    const shown = text.replace(/^ +/, '');
    const x = left + (text.length - shown.length) * CELL_WIDTH * fontSize;
    const { bold, ink } = STYLES[role];
    return `${ink} rg 1 0 0 -1 ${points(x)} ${points(y + size * BASELINE)} Tm${typesetter.show(shown, size, bold)}\n`;
  };

  let [graphics, text] = ['', ''];
  sheet.lines.forEach((line, at) => {
    const [y, above] = [top + at * pitch, sheet.lines[at - 1]];
    if (greenBars && line.shaded && !above?.shaded) {
      const end = sheet.lines.findIndex(({ shaded }, later) => later > at && !shaded);
      graphics += box(y, ((end < 0 ? sheet.lines.length : end) - at) * pitch, INK.bar);
    }
    if (above?.role === 'header' && line.role !== 'header') graphics += box(y - 0.3, 0.6, INK.green);
    const isHeading = line.role === 'description' && above?.role !== line.role && sheet.lines[at + 1]?.role === 'blank';
    const scale = isHeading ? Math.min(HEADING_SCALE, layout.room.text / textWidth(line.text)) : 1;
    if (line.text) text += write(line.text, y, line.role, fontSize * scale);
  });
  return `${graphics}BT\n${text}${write(sheet.foot, top + printedHeight - pitch, 'note')}ET`;
}
