import { scaleBand, scaleLinear } from 'd3-scale';
import type { ChartPoint } from './chart-data';
import { domainOf, proportions } from './proportions';
import { box, FONT_SIZE, GAP, hintOf, PAINT, shortened, text, widest, type Plot, type Shape } from './scene';

const MOST_FOR_NAMES = 0.4;

/** Bars lie on their sides, so that each has room for its name and its figure. */
export function barShapes(points: readonly ChartPoint[], { top, width, height }: Plot): Shape[] {
  // The rest gets its figure and no bar, which would dwarf those that the chart is about.
  const sizes = proportions(points.filter(({ isRest }) => !isRest));
  const namesEnd = Math.min(widest(points.map(({ label }) => label)), width * MOST_FOR_NAMES);
  const figuresStart = width - widest(points.map(({ figure }) => figure));
  const x = scaleLinear(domainOf(sizes), [namesEnd + GAP, Math.max(namesEnd + GAP, figuresStart - GAP)]);
  const y = scaleBand(points.keys(), [top, top + height])
    .padding(0.3)
    .paddingOuter(0.15);
  const bars = points.flatMap((point, at): Shape[] => {
    const [size = 0, barTop = 0] = [sizes[at], y(at)];
    const [start, end] = [x(Math.min(0, size)), x(Math.max(0, size))];
    const baseline = barTop + y.bandwidth() / 2 + FONT_SIZE * 0.35;
    const paint = size < 0 ? PAINT.negative : PAINT.positive;
    return [
      text(shortened(point.label, namesEnd), 0, baseline),
      box(start, barTop, end - start, y.bandwidth(), paint, hintOf(point)),
      text(point.figure, end + GAP, baseline),
    ];
  });
  return [...bars, box(x(0) - 0.4, top, 0.8, height, PAINT.axis)];
}
