import { verbatim, type Message } from '../../i18n/message';
import { swapCase } from './db2/names';

interface Notice {
  readonly code: string | undefined;
  readonly message: string | undefined;
  readonly detail: string | undefined;
  readonly hint: string | undefined;
}

/** The classes of SQLSTATE whose messages quote names. The others quote values, which stay as they are. */
const ABOUT_NAMES = /^(23|2B|3F|42)/;
const NAMES = /"[^"'][^"]*"|(?<=^(?:column|function|procedure) )[^\s"(]+(?=\(| does not)/g;
const UNDEFINED_COLUMN = '42703';

const withDb2Names = (text: string): string => text.replace(NAMES, (name) => name.split('.').map(swapCase).join('.'));

/** An error or warning of PostgreSQL, with names as the script's author knows them. */
export function noticeText({ code = '', message = '', detail, hint }: Notice): Message {
  const said = ABOUT_NAMES.test(code) ? withDb2Names(message) : message;
  // Most hints advise on PostgreSQL, which the author is not writing for.
  const more = code === UNDEFINED_COLUMN && hint ? withDb2Names(hint) : /^2[23B]/.test(code) && detail;
  return verbatim(more ? `${said}. ${more.replaceAll('\n', '; ')}` : said);
}
