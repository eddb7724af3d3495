import type { Statement } from '../statement';
import type { Place } from '../problem';

/** The same for a statement wherever it stands, whatever its directives, and with or without the text it includes. */
export function sqlKey({ code }: Pick<Statement, 'code'>): string {
  return JSON.stringify(code.filter((token) => !(token as Place).origin).map(({ text }) => text));
}
