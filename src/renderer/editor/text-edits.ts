import { diffLines } from 'diff';

/** Offsets into the text before. */
export interface TextEdit {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

/** Texts that differ in more lines than this are changed in one piece. */
const MOST_CHANGED_LINES = 500;

const splitsPair = (text: string, at: number): boolean => (text.codePointAt(at - 1) ?? 0) > 0xffff;

function narrowed(offset: number, old: string, text: string): TextEdit {
  const most = Math.min(old.length, text.length);
  let [head, tail] = [0, 0];
  while (head < most && old[head] === text[head]) head++;
  if (splitsPair(old, head)) head--;
  while (tail < most - head && old.at(-1 - tail) === text.at(-1 - tail)) tail++;
  if (tail > 0 && splitsPair(old, old.length - tail)) tail--;
  return { start: offset + head, end: offset + old.length - tail, text: text.slice(head, text.length - tail) };
}

/** The small edits, in order, that turn one text into the other, so that a cursor between them stays where it is. */
export function textEdits(before: string, after: string): TextEdit[] {
  const changes = diffLines(before, after, { maxEditLength: MOST_CHANGED_LINES });
  if (!changes) return [narrowed(0, before, after)];
  const edits: TextEdit[] = [];
  let [offset, old, text] = [0, '', ''];
  for (const { added, removed, value } of [...changes, { added: false, removed: false, value: '' }]) {
    if (added) text += value;
    else if (removed) old += value;
    else {
      if (old || text) edits.push(narrowed(offset, old, text));
      [offset, old, text] = [offset + old.length + value.length, '', ''];
    }
  }
  return edits;
}
