import { shareBefore, type TextMark } from '../../report/paper/marks';
import { isPlainLetter } from '../../report/typeset/measure';
import { isSimpleText, needsShaping } from '../../values/text-width';
import { CellSetter } from './cell-setter';
import type { ContentStream } from './content-stream';
import { plainGlyph, useOnPage, type EmbeddedFont } from './embedded-font';
import type { Fonts } from './fonts';
import { readingAs } from './glyph';
import { inkOf } from './ink';
import { shape, type ShapedRun } from './shaper';

interface Face {
  readonly name: TextMark['face'];
  readonly weight: TextMark['weight'];
  readonly font: EmbeddedFont;
  /** The glyph id of each letter that has been met and needs no shaping, or -1. That is nearly all of most reports. */
  readonly ids: Int32Array;
  /** Set for a fixed-pitch face. */
  readonly cells?: CellSetter;
}

const TABLE_END = 0x2300;
/** The room of a control picture, in thousandths of the font size. */
const PICTURE_WIDTH = 600;

const naturalWidth = ({ positions }: ShapedRun): number => positions.reduce((sum, { xAdvance }) => sum + xAdvance, 0);
const runWidth = (run: ShapedRun): number => (run.picture ? PICTURE_WIDTH : naturalWidth(run));

/** Writes texts into a stream whose origin is at the top left. It names a font or a colour only where that changes. */
export class TextWriter {
  private readonly faces: Record<TextMark['face'], Partial<Record<TextMark['weight'], Face>>> = { sans: {}, mono: {} };
  private latest?: Face;
  private font?: EmbeddedFont;
  private size = 0;
  private colour = '';
  /** Where the last text started, in hundredths of a point. */
  private x = 0;
  private y = 0;

  constructor(
    private readonly pdf: PDFKit.PDFDocument,
    private readonly fonts: Fonts,
    private readonly stream: ContentStream,
  ) {}

  writeAll(marks: Iterable<TextMark>): void {
    [this.font, this.colour, this.x, this.y] = [undefined, '', 0, 0];
    this.stream.write('BT 1 0 0 -1 0 0 Tm\n');
    for (const mark of marks) this.write(mark);
    this.stream.write('ET\n');
  }

  private write(mark: TextMark): void {
    const { text, x, y, size, colour } = mark;
    const face = this.faceOf(mark);
    if (colour !== this.colour) this.stream.write(`${inkOf((this.colour = colour))} rg `);
    this.moveTo(x, y);
    this.use(face.font, size);
    if (this.stream.show(text, face.ids) || (this.learn(face, text) && this.stream.show(text, face.ids))) return;
    if (face.cells && !needsShaping(text)) {
      this.stream.write(face.cells.show(text, size));
      this.font = undefined;
    } else this.writeShaped(mark, shape(text, this.fonts, face.font, mark.weight !== 'regular'));
  }

  /** Most texts have the face of the one before. */
  private faceOf(mark: TextMark): Face {
    const { latest } = this;
    if (latest?.name === mark.face && latest.weight === mark.weight) return latest;
    return (this.latest = this.faces[mark.face][mark.weight] ??= this.open(mark));
  }

  private open({ face, weight }: TextMark): Face {
    const font = this.fonts.face(face, weight);
    return {
      name: face,
      weight,
      font,
      ids: new Int32Array(TABLE_END).fill(-1),
      cells: face === 'mono' ? new CellSetter(this.pdf, this.fonts, font) : undefined,
    };
  }

  /** Notes the text's plain letters. Returns false if it has others. */
  private learn({ font, ids, cells }: Face, text: string): boolean {
    for (const letter of text) {
      const code = letter.codePointAt(0) ?? 0;
      if ((ids[code] ?? -1) >= 0) continue;
      const isPlain = cells
        ? code < TABLE_END && isSimpleText(letter) && font.font.hasGlyphForCodePoint(code)
        : isPlainLetter(code);
      if (!isPlain) return false;
      ids[code] = plainGlyph(font, code);
    }
    return true;
  }

  private moveTo(x: number, y: number): void {
    const across = Math.round(x * 100);
    const down = Math.round(y * 100);
    this.stream
      .hundredths(across - this.x)
      .hundredths(this.y - down)
      .write('Td');
    this.x = across;
    this.y = down;
  }

  private use(font: EmbeddedFont, size: number): void {
    if (font === this.font && size === this.size) return;
    useOnPage(this.pdf, font);
    this.stream.write(`/${font.id} ${Math.round(size * 1000) / 1000} Tf `);
    [this.font, this.size] = [font, size];
  }

  /** A text that is wider than its room is drawn narrower, so that it never runs into its neighbour. */
  private writeShaped({ x, y, width, size, align }: TextMark, runs: readonly ShapedRun[]): void {
    const natural = (runs.reduce((sum, run) => sum + runWidth(run), 0) * size) / 1000;
    const squeeze = Math.min(1, width / (natural || 1));
    let pen = x + (width - natural * squeeze) * shareBefore(align);
    for (const run of runs) {
      const own = squeeze * (run.picture ? PICTURE_WIDTH / naturalWidth(run) : 1);
      this.stream.write(` ${run.picture ? readingAs(run.picture) : ''} ${(own * 100).toFixed(2)} Tz`);
      this.use(run.font, size);
      run.positions.forEach(({ xAdvance, xOffset, yOffset }, at) => {
        this.stream.write(' ');
        this.moveTo(pen + (xOffset * own * size) / 1000, y - (yOffset * size) / 1000);
        this.stream.write(`<${run.ids[at] ?? ''}>Tj`);
        pen += (xAdvance * own * size) / 1000;
      });
      if (run.picture) this.stream.write(' EMC');
    }
    this.stream.write(' 100 Tz\n');
  }
}
