import { characterWidth, isSimpleText, textWidth, withoutPadding } from './text-width';

const LINE_BREAK = /\r\n|[\n\r\u0085\u2028\u2029]/;
/** Control characters, and the direction overrides that would turn a line's figures around. */
const UNPRINTABLE = /[\p{Cc}\u202a-\u202e\u2066-\u2069]/gu;

function picture(character: string): string {
  const code = character.charCodeAt(0);
  return code < 0x20 ? String.fromCharCode(0x2400 + code) : code === 0x7f ? '␡' : '�';
}

/** The text on one line, with a picture for each control character. */
export function printable(text: string): string {
  return text.replace(UNPRINTABLE, picture);
}

/** Cuts a printable line into pieces of at most `width` cells; at blanks where `atWords` and there are any. */
function wrap(line: string, width: number, atWords: boolean): string[] {
  if (textWidth(line) <= width) return [line];
  const text = withoutPadding(line);
  const pieces: string[] = [];
  let [start, at, used, wordStart] = [0, 0, 0, 0];
  for (const character of text) {
    const cells = characterWidth(character);
    const hangs = atWords && character === ' ';
    while (used + cells > width && at > start && !hangs) {
      const end = wordStart > start ? wordStart : at;
      pieces.push(atWords ? withoutPadding(text.slice(start, end)) : text.slice(start, end));
      start = end;
      used = textWidth(text.slice(start, at));
    }
    at += character.length;
    used += cells;
    if (hangs) wordStart = at;
  }
  pieces.push(text.slice(start));
  return pieces;
}

/** The printable lines that a value takes in a column of at most `width` cells. */
export function displayLines(text: string, width = Infinity, atWords = false): string[] {
  if (text.length <= width && isSimpleText(text)) return [text];
  return text.split(LINE_BREAK).flatMap((line) => wrap(printable(line), width, atWords));
}
