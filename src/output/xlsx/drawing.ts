import type { Picture } from '../../values/picture';
import { relationships, RELATIONSHIPS } from './package';
import type { Drawing, SheetRow, Workbook } from './workbook';
import { XML_HEAD } from './xml';
import type { Part } from './zip';

export const DRAWING_ML = 'http://schemas.openxmlformats.org/drawingml/2006';

export interface PlacedDrawing {
  readonly drawing: Drawing;
  readonly row: number;
}

/** The most that a logo takes, in points. */
const LOGO = { width: 180, height: 42 };
const BELOW_LOGO = 8;
/** A spreadsheet program slows down with every picture, and has no page breaks for more documents than this. */
export const MOST_DRAWINGS = 1024;

/** The format counts lengths in 1/12,700 of a point. */
export const extent = ({ width, height }: Pick<Drawing, 'width' | 'height'>): string =>
  `cx="${Math.ceil(width * 12_700)}" cy="${Math.ceil(height * 12_700)}"`;

/** A row that holds the logo and nothing else. The workbook stores a picture once, however often it shows. */
export function logoRow(book: Workbook, logo: Picture): SheetRow {
  const path = book.pictures.get(logo.base64) ?? `media/image${book.pictures.size + 1}.${logo.type}`;
  book.pictures.set(logo.base64, path);
  const scale = Math.min(LOGO.width / logo.width, LOGO.height / logo.height);
  const size = { width: logo.width * scale, height: logo.height * scale };
  const xml = (id: number, relationship: string): string =>
    `<xdr:pic><xdr:nvPicPr><xdr:cNvPr id="${id}" name="Logo ${id}" descr="Logo"/><xdr:cNvPicPr><a:picLocks noChangeAspect="1"/></xdr:cNvPicPr></xdr:nvPicPr>` +
    `<xdr:blipFill><a:blip r:embed="${relationship}"/><a:stretch><a:fillRect/></a:stretch></xdr:blipFill>` +
    `<xdr:spPr><a:xfrm><a:off x="0" y="0"/><a:ext ${extent(size)}/></a:xfrm><a:prstGeom prst="rect"><a:avLst/></a:prstGeom></xdr:spPr></xdr:pic>`;
  return {
    height: Math.ceil(size.height) + BELOW_LOGO,
    drawing: { type: 'image', path, ...size, xml },
  };
}

export const pictureParts = ({ pictures }: Workbook): Part[] =>
  [...pictures].map(([base64, path]) => ({ name: `xl/${path}`, content: [Buffer.from(base64, 'base64')] }));

/** The parts that put drawings on a sheet, whose XML must refer to its relationship `rId1`. */
export function drawingParts(book: Workbook, sheet: number, placed: readonly PlacedDrawing[]): Part[] {
  const file = `drawing${sheet + 1}.xml`;
  const types = new Map(placed.map(({ drawing }) => [drawing.path, drawing.type]));
  const paths = [...types.keys()];
  const anchors = placed.map(
    ({ drawing, row }, at) =>
      `<xdr:oneCellAnchor><xdr:from><xdr:col>0</xdr:col><xdr:colOff>0</xdr:colOff><xdr:row>${row - 1}</xdr:row><xdr:rowOff>0</xdr:rowOff></xdr:from>` +
      `<xdr:ext ${extent(drawing)}/>${drawing.xml(at + 2, `rId${paths.indexOf(drawing.path) + 1}`)}<xdr:clientData/></xdr:oneCellAnchor>`,
  );
  const namespaces = `xmlns:xdr="${DRAWING_ML}/spreadsheetDrawing" xmlns:a="${DRAWING_ML}/main" xmlns:r="${RELATIONSHIPS}"`;
  book.partTypes.set(`drawings/${file}`, 'drawing');
  return [
    relationships(`xl/worksheets/_rels/sheet${sheet + 1}.xml.rels`, [['drawing', `../drawings/${file}`]]),
    { name: `xl/drawings/${file}`, content: [`${XML_HEAD}<xdr:wsDr ${namespaces}>`, ...anchors, '</xdr:wsDr>'] },
    relationships(
      `xl/drawings/_rels/${file}.rels`,
      [...types].map(([path, type]) => [type, `../${path}`]),
    ),
  ];
}
