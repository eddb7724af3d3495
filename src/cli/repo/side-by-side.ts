import { diffArrays } from 'diff';
import { printable } from '../../values/display-text';
import { textWidth } from '../../values/text-width';

export interface Side {
  readonly title: string;
  readonly text?: string;
}

/** Longer than this, the search for the shortest difference gives way to a plain listing. */
const PATIENCE_MS = 5000;

const linesOf = (text = ''): string[] => (text === '' ? [] : text.replace(/\n$/, '').split('\n'));

/** Nothing is cut: a long line continues below. */
function folded(line: string, width: number): string[] {
  const rows: string[] = [];
  let [row, used] = ['', 0];
  for (const character of printable(line.replaceAll('\t', '    '))) {
    if (used + textWidth(character) > width) {
      rows.push(row);
      [row, used] = ['', 0];
    }
    row += character;
    used += textWidth(character);
  }
  return [...rows, row];
}

/** Between the two stands `|` for a changed line, and `<` or `>` for one that only that side has. */
export function* sideBySide(left: Side, right: Side, columns: number): Generator<string> {
  const width = Math.max(20, (columns - 3) >> 1);
  const row = (one = '', mark: string, other = ''): string => {
    const [lefts, rights] = [folded(one, width), folded(other, width)];
    return Array.from({ length: Math.max(lefts.length, rights.length) }, (_, at) => {
      const start = lefts[at] ?? '';
      return `${`${start}${' '.repeat(Math.max(0, width - textWidth(start)))} ${mark} ${rights[at] ?? ''}`.trimEnd()}\n`;
    }).join('');
  };
  const changed = (ones: string[], others: string[]): string =>
    Array.from({ length: Math.max(ones.length, others.length) }, (_, at) =>
      row(ones[at], at >= ones.length ? '>' : at >= others.length ? '<' : '|', others[at]),
    ).join('');

  yield row(left.title, ' ', right.title) + row('-'.repeat(width), ' ', '-'.repeat(width));
  const [lefts, rights] = [linesOf(left.text), linesOf(right.text)];
  const parts = diffArrays(lefts, rights, { timeout: PATIENCE_MS });
  let [removed, added]: [string[], string[]] = parts ? [[], []] : [lefts, rights];
  for (const part of parts ?? []) {
    if (part.removed) removed = part.value;
    else if (part.added) added = part.value;
    else {
      yield changed(removed, added) + part.value.map((line) => row(line, ' ', line)).join('');
      [removed, added] = [[], []];
    }
  }
  yield changed(removed, added);
}
