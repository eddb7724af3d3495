import { arc, pie } from 'd3-shape';
import type { ChartPoint } from './chart-data';
import { proportions } from './proportions';
import { box, GAP, hintOf, PAINT, shortened, text, widest, type Plot, type Shape } from './scene';

/** Neighbours differ in lightness too, so that they part in grey print. */
const SLICES = [
  '#2f7d50',
  '#e6a532',
  '#2f62ad',
  '#8fcf9f',
  '#b8453a',
  '#7cc3e0',
  '#6f4a9e',
  '#e79bb5',
  '#7a5a36',
  '#c9cf5a',
];
const LEGEND_PITCH = 20;
const SWATCH = 11;

/** The legend, in the slices' order from twelve o'clock, holds the figures. No value may be negative. */
export function pieShapes(points: readonly ChartPoint[], { top, width, height }: Plot): Shape[] {
  const radius = Math.min(height / 2 - GAP, width / 6);
  const origin = { x: radius, y: top + height / 2 };
  const slices = pie().sort(null)(proportions(points).map((size) => size ?? 0));
  const legendStart = 2 * radius + 4 * GAP;
  const namesStart = legendStart + SWATCH + GAP;
  const sharesRoom = widest(points.map(({ share = '' }) => share)) + 2 * GAP;
  const figuresRoom = widest(points.map(({ figure }) => figure)) + 2 * GAP;
  const namesRoom = Math.min(widest(points.map(({ label }) => label)), width - namesStart - figuresRoom - sharesRoom);
  return points.flatMap((point, at): Shape[] => {
    const { startAngle = 0, endAngle = 0 } = slices[at] ?? {};
    const fill = point.isRest ? PAINT.rest : (SLICES[at] ?? PAINT.rest);
    const d = arc()({ startAngle, endAngle, innerRadius: 0, outerRadius: radius }) ?? '';
    const baseline = origin.y + (at - (points.length - 1) / 2) * LEGEND_PITCH + 4;
    const figureEnd = namesStart + namesRoom + figuresRoom;
    const slice: Shape = {
      kind: 'path',
      d,
      origin,
      fill,
      stroke: { colour: '#ffffff', width: 1 },
      hint: hintOf(point),
    };
    return [
      ...(endAngle > startAngle ? [slice] : []),
      box(legendStart, baseline - SWATCH + 1, SWATCH, SWATCH, fill),
      text(shortened(point.label, namesRoom), namesStart, baseline),
      text(point.figure, figureEnd, baseline, { anchor: 'end' }),
      text(point.share ?? '', figureEnd + sharesRoom, baseline, { anchor: 'end', tone: 'quiet' }),
    ];
  });
}
