import { msg } from '../i18n/message';
import { UserError } from '../i18n/user-error';

/** True for the start of a JSON text, however much of it is missing. */
function isSoundSoFar(text: string): boolean {
  try {
    JSON.parse(text);
    return true;
  } catch (error) {
    const position = /at position (\d+)/.exec(String(error))?.[1];
    return position ? Number(position) >= text.length : String(error).includes('end of JSON');
  }
}

/** `JSON.parse` names no line, and for some faults no place at all, so the first unsound line is searched for. */
export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    if (!text.trim()) throw new UserError('input', msg('it is empty'));
    const lines = text.trimEnd().split('\n');
    let [sound, line] = [0, lines.length];
    while (line - sound > 1) {
      const middle = Math.floor((sound + line) / 2);
      if (isSoundSoFar(`${lines.slice(0, middle).join('\n')}\n`)) sound = middle;
      else line = middle;
    }
    throw new UserError(
      'input',
      msg('it is not valid JSON at line {line}; JSON has no comments, and no comma after the last entry', { line }),
    );
  }
}
