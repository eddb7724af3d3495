import type { Place } from './problem';
import type { Range } from './token';
import { LINE_ENDS } from './tokenize';

/** A part of a joined text that came from one file in one piece. */
export interface Stretch {
  /** Its offset in the joined text. */
  readonly at: number;
  /** Its offset and its first line in its file. */
  readonly from: number;
  readonly line: number;
  /** `via` is the line of the outermost script that brought it in. */
  readonly included?: { readonly file: string; readonly via: Range };
}

const isRange = (value: object): value is Range => 'start' in value && 'end' in value && 'line' in value;

function placer(whole: string, stretches: readonly Stretch[]): (range: Range) => Place {
  const lineStarts = [0, ...[...whole.matchAll(LINE_ENDS)].map((end) => end.index + end[0].length)];
  const firstLines = new Map(stretches.map((part) => [part, lineStarts.findLastIndex((at) => at <= part.at) + 1]));
  const stretchAt = (offset: number): Stretch =>
    stretches.findLast(({ at }) => at <= offset) ?? { at: 0, from: 0, line: 1 };
  return ({ start, end, line }) => {
    const [first, last] = [stretchAt(start), stretchAt(Math.max(start, end - 1))];
    const home = stretchAt(lineStarts[line - 1] ?? 0);
    const ownLine = home.line + line - (firstLines.get(home) ?? 1);
    return {
      start: first.included?.via.start ?? first.from + start - first.at,
      end: last.included?.via.end ?? last.from + end - last.at,
      line: home.included?.via.line ?? ownLine,
      ...(home.included && { origin: { file: home.included.file, line: ownLine } }),
    };
  };
}

/** A copy of plain data that was parsed from `whole`, with every range in it moved to the outermost script's text. */
export function relocated<Data>(data: Data, whole: string, stretches: readonly Stretch[]): Data {
  const place = placer(whole, stretches);
  const copies = new Map<object, object>();
  const move = (value: unknown): unknown => {
    if (Array.isArray(value)) return value.map(move);
    if (typeof value !== 'object' || !value || Object.getPrototypeOf(value) !== Object.prototype) return value;
    const copy = copies.get(value) ?? {
      ...Object.fromEntries(Object.entries(value).map(([key, part]) => [key, move(part)])),
      ...(isRange(value) && place(value)),
    };
    copies.set(value, copy);
    return copy;
  };
  return move(data) as Data;
}
