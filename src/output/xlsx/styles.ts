import { escapeXml, SPREADSHEET_NAMESPACE, XML_HEAD } from './xml';

export interface Style {
  readonly format?: string;
  readonly bold?: boolean;
  readonly size?: number;
  /** RRGGBB. */
  readonly colour?: string;
  readonly fill?: string;
  readonly rule?: 'top' | 'bottom';
  readonly align?: 'left' | 'center' | 'right';
  readonly indent?: number;
  readonly wrap?: boolean;
  /** The cell stays text when somebody edits it. */
  readonly quoted?: boolean;
}

/** Ids below this are the built-in number formats. */
const FIRST_OWN_FORMAT = 164;

/** Gives each distinct piece of XML a number. */
class Table {
  private readonly ids = new Map<string, number>();

  constructor(...first: string[]) {
    for (const xml of first) this.id(xml);
  }

  id(xml: string): number {
    const id = this.ids.get(xml) ?? this.ids.size;
    this.ids.set(xml, id);
    return id;
  }

  xml(tag: string, spell: (item: string, id: number) => string = (item) => item): string {
    return this.ids.size > 0
      ? `<${tag} count="${this.ids.size}">${[...this.ids.keys()].map(spell).join('')}</${tag}>`
      : '';
  }
}

const fontXml = ({ bold, size = 11, colour }: Style): string =>
  `<font>${bold ? '<b/>' : ''}<sz val="${size}"/>${colour ? `<color rgb="FF${colour}"/>` : ''}<name val="Calibri"/><family val="2"/></font>`;

function fillXml({ fill }: Style): string {
  const pattern = fill ? `"solid"><fgColor rgb="FF${fill}"/></patternFill>` : '"none"/>';
  return `<fill><patternFill patternType=${pattern}</fill>`;
}

function borderXml({ rule }: Style): string {
  const side = (name: string): string =>
    name === rule ? `<${name} style="thin"><color rgb="FF6B8F76"/></${name}>` : `<${name}/>`;
  return `<border>${['left', 'right', 'top', 'bottom', 'diagonal'].map(side).join('')}</border>`;
}

export class Styles {
  private readonly formats = new Table();
  private readonly fonts = new Table(fontXml({}));
  // The format reserves the first two fills.
  private readonly fills = new Table(fillXml({}), '<fill><patternFill patternType="gray125"/></fill>');
  private readonly borders = new Table(borderXml({}));
  private readonly cells = new Table();

  constructor() {
    this.id({});
  }

  id(style: Style): number {
    const { format, align, indent, wrap, quoted } = style;
    const formatId = format ? FIRST_OWN_FORMAT + this.formats.id(format) : 0;
    return this.cells.id(
      `<xf numFmtId="${formatId}" fontId="${this.fonts.id(fontXml(style))}" fillId="${this.fills.id(fillXml(style))}" ` +
        `borderId="${this.borders.id(borderXml(style))}" xfId="0"${quoted ? ' quotePrefix="1"' : ''} ` +
        'applyNumberFormat="1" applyFont="1" applyFill="1" applyBorder="1" applyAlignment="1">' +
        `<alignment${align ? ` horizontal="${align}"` : ''} vertical="top"${indent ? ` indent="${indent}"` : ''}${wrap ? ' wrapText="1"' : ''}/></xf>`,
    );
  }

  xml(): string {
    return [
      `${XML_HEAD}<styleSheet xmlns="${SPREADSHEET_NAMESPACE}">`,
      this.formats.xml(
        'numFmts',
        (code, id) => `<numFmt numFmtId="${FIRST_OWN_FORMAT + id}" formatCode="${escapeXml(code)}"/>`,
      ),
      this.fonts.xml('fonts'),
      this.fills.xml('fills'),
      this.borders.xml('borders'),
      '<cellStyleXfs count="1"><xf numFmtId="0" fontId="0" fillId="0" borderId="0"/></cellStyleXfs>',
      this.cells.xml('cellXfs'),
      '<cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles></styleSheet>',
    ].join('');
  }
}
