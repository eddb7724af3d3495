import { barShapes } from './bar';
import type { ChartData } from './chart-data';
import { lineShapes } from './line';
import { pieShapes } from './pie';
import { FONT_SIZE, NOTE_HEIGHT, sceneHeight, shortened, text, TITLE_HEIGHT, widest, type Scene } from './scene';

const SHAPES = { bar: barShapes, line: lineShapes, pie: pieShapes };
const TITLE_SIZE = FONT_SIZE + 1;
const LEAST_WIDTH = 420;

/** The scene is wider than was asked where its figures need that; scale it to fit. */
export function chartScene(data: ChartData, wantedWidth: number): Scene {
  const { kind, title, note, points } = data;
  const width = Math.max(wantedWidth, LEAST_WIDTH, 3 * widest(points.map(({ figure }) => figure)));
  const height = sceneHeight(data);
  const plot = { top: TITLE_HEIGHT, width, height: height - TITLE_HEIGHT - (note ? NOTE_HEIGHT : 0) };
  const shapes = [
    text(shortened(title, width, TITLE_SIZE), 0, TITLE_SIZE + 4, { size: TITLE_SIZE, tone: 'strong' }),
    ...SHAPES[kind](points, plot),
    ...(note ? [text(note, 0, height - 4, { size: FONT_SIZE - 2, tone: 'quiet' })] : []),
  ];
  return { width, height, shapes };
}
