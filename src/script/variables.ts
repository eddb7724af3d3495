import { NAME_CHARACTERS } from './token';

/** A blank before another blank or a closing sign only ends the name, and goes with it. */
const VARIABLE = new RegExp(String.raw`&([${NAME_CHARACTERS}]+)(?: (?=[ ,.:/)]))?`, 'gu');

export type TemplatePart<Meaning> = string | Meaning;

/** Splits a text at each `&NAME` to which `find` gives a meaning; any other stays as written. */
export function splitAtVariables<Meaning extends object>(
  text: string,
  find: (name: string) => Meaning | undefined,
): TemplatePart<Meaning>[] {
  const parts: TemplatePart<Meaning>[] = [];
  let done = 0;
  for (const match of text.matchAll(VARIABLE)) {
    const meaning = find(match[1] ?? '');
    if (!meaning) continue;
    parts.push(text.slice(done, match.index), meaning);
    done = match.index + match[0].length;
  }
  return [...parts, text.slice(done)];
}

/** In upper case. */
export function variableNames(text: string): string[] {
  return [...text.matchAll(VARIABLE)].map((match) => (match[1] ?? '').toUpperCase());
}
