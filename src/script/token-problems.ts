import { msg, type Message } from '../i18n/message';
import { problem, type Problem } from './problem';
import type { Token, TokenKind } from './token';
import { LINE_ENDS, type Tokenized } from './tokenize';

const UNCLOSED: Partial<Record<TokenKind, Message>> = {
  string: msg("this string is not closed; add its ' (inside a string, write '' for one)"),
  'quoted-name': msg('this quoted name is not closed; add its "'),
  'block-comment': msg('this comment is not closed; add its */ (comments nest)'),
};

/** A lost quote turns all later strings inside out, so the fault is at the first that runs past its line. */
function unclosed(tokens: readonly Token[], last: Token): Problem[] {
  const spansLines = (token: Token): boolean => token.kind === last.kind && /[\r\n]/.test(token.text);
  const culprit = last.kind === 'block-comment' ? last : (tokens.find(spansLines) ?? last);
  const end = culprit.start + (culprit.text.split(LINE_ENDS, 1)[0] ?? '').length;
  const message = UNCLOSED[last.kind];
  return message ? [problem('error', { ...culprit, end }, message)] : [];
}

/** What mail programs and word processors put in place of blanks and quotes. */
function pasted(token: Token): Problem[] {
  if (token.kind === 'symbol' && /[‘’‚“”„]/.test(token.text)) {
    const message = msg('{sign} is a typographic quote; SQL needs a plain \' or "', { sign: token.text });
    return [problem('warning', token, message)];
  }
  const at = token.kind === 'space' ? token.text.search(/[\u00a0\u2007\u202f]/) : -1;
  if (at < 0) return [];
  const line = token.line + (token.text.slice(0, at).match(LINE_ENDS)?.length ?? 0);
  const message = msg('a no-break space stands here; SQL needs a plain blank');
  return [problem('warning', { start: token.start + at, end: token.start + at + 1, line }, message)];
}

export function tokenProblems({ tokens, unclosedBlock }: Tokenized): Problem[] {
  const problems = tokens.flatMap(pasted);
  const last = tokens.at(-1);
  if (last?.unclosed) return [...problems, ...unclosed(tokens, last)];
  return unclosedBlock ? [...problems, problem('error', unclosedBlock, msg('this BEGIN has no END'))] : problems;
}
