import { scaleLinear, scalePoint } from 'd3-scale';
import { line } from 'd3-shape';
import type { ChartPoint } from './chart-data';
import { domainOf, proportions } from './proportions';
import {
  box,
  GAP,
  hintOf,
  PAINT,
  rounded,
  shortened,
  text,
  widest,
  widthOf,
  type Plot,
  type Shape,
  type TextShape,
} from './scene';

const SMALL = 10;
const NAME_ROW = 13;
const LONGEST_NAME = 130;
const MOST_DOTS = 60;

interface Spot {
  readonly point: ChartPoint;
  readonly x: number;
  readonly y: number;
}

/** Centred on `x` as far as the edges allow. */
function centred(content: string, x: number, y: number, width: number, tone: TextShape['tone']): TextShape {
  const half = widthOf(content, SMALL) / 2;
  return text(content, Math.max(half, Math.min(width - half, x)), y, { size: SMALL, anchor: 'middle', tone });
}

const collide = (a: TextShape, b: TextShape): boolean =>
  Math.abs(a.y - b.y) < SMALL + 1 && Math.abs(a.x - b.x) < (widthOf(a.text, SMALL) + widthOf(b.text, SMALL)) / 2 + 2;

/** Every figure that finds room, the highest, the lowest and the ends first; of a dense line, only those. */
function figures(spots: readonly Spot[], axis: number, width: number): TextShape[] {
  const byHeight = [...spots].sort((a, b) => a.y - b.y);
  const wanted = new Set([
    byHeight[0],
    byHeight.at(-1),
    spots.at(-1),
    spots[0],
    ...(spots.length > MOST_DOTS ? [] : spots),
  ]);
  const placed: TextShape[] = [];
  for (const spot of wanted) {
    if (!spot) continue;
    const at = spots.indexOf(spot);
    const nearAxis = Math.abs(axis - spot.y - 12) < SMALL;
    const inDip = !nearAxis && spot.y * 2 > (spots[at - 1] ?? spot).y + (spots[at + 1] ?? spot).y;
    const free = (inDip ? [15, -8] : [-8, 15])
      .map((offset) => centred(spot.point.figure, spot.x, spot.y + offset, width, 'plain'))
      .find((label) => !placed.some((other) => collide(label, other)));
    if (free) placed.push({ ...free, backed: true });
  }
  return placed;
}

/** Names that crowd each other take turns on two rows, and past that only every so many are shown. */
function names(spots: readonly Spot[], step: number, y: number, width: number): TextShape[] {
  const labels = spots.map(({ point }) => shortened(point.label, Math.max(LONGEST_NAME, step - GAP), SMALL));
  const stride = Math.ceil((widest(labels, SMALL) + GAP) / step);
  const placed: TextShape[] = [];
  spots.forEach(({ x }, at) => {
    if (stride > 2 && at % stride > 0) return;
    const name = centred(labels[at] ?? '', x, y + (stride === 2 ? (at % 2) * NAME_ROW : 0), width, 'quiet');
    if (!placed.some((other) => collide(name, other))) placed.push(name);
  });
  return placed;
}

function dot({ point, x, y }: Spot, radius: number): Shape {
  const d = `M${rounded(x - radius)},${rounded(y)}a${radius},${radius} 0 1 0 ${2 * radius},0a${radius},${radius} 0 1 0 ${-2 * radius},0Z`;
  return { kind: 'path', d, fill: point.value?.startsWith('-') ? PAINT.negative : PAINT.positive, hint: hintOf(point) };
}

/** A group with no sum leaves a gap in the line. */
export function lineShapes(points: readonly ChartPoint[], { top, width, height }: Plot): Shape[] {
  const sizes = proportions(points);
  const namesTop = top + height - NAME_ROW - 3;
  const x = scalePoint(points.keys(), [4 * GAP, width - 4 * GAP]).padding(0.25);
  const y = scaleLinear(domainOf(sizes), [namesTop - 28, top + 18]);
  const spots = points.map((point, at): Spot => ({ point, x: x(at) ?? 0, y: y(sizes[at] ?? 0) }));
  const known = spots.filter(({ point }) => point.value !== null);
  const path = line<Spot>(
    (spot) => spot.x,
    (spot) => spot.y,
  ).defined(({ point }) => point.value !== null);
  const dense = spots.length > MOST_DOTS;
  return [
    box(0, y(0) - 0.4, width, 0.8, PAINT.axis),
    ...(dense ? [] : known.map((spot) => box(spot.x - 0.25, spot.y, 0.5, y(0) - spot.y, PAINT.grid))),
    { kind: 'path', d: path(spots) ?? '', stroke: { colour: PAINT.positive, width: dense ? 1 : 2 } },
    ...known.map((spot) => dot(spot, dense ? 1.2 : 3)),
    ...figures(known, y(0), width),
    ...names(spots, x.step(), namesTop, width),
  ];
}
