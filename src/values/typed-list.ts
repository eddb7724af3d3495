import { msg, type Message } from '../i18n/message';

const QUOTED = String.raw`"(?:[^"]|"")*"|'(?:[^']|'')*'`;
const QUOTED_ITEMS = new RegExp(String.raw`(?<=^|[,;\r\n])[ \t]*(?:${QUOTED})`, 'g');

/**
 * The values of a typed list. Semicolons or line breaks separate them where there are any, and else commas do;
 * with `decimalComma`, a comma before a digit is part of its number. Quotes keep a value whole.
 */
export function splitList(typed: string, decimalComma = false): { items: string[] } | { fault: Message } {
  const text = typed.trim();
  const strong = /[;\r\n]/.test(text.replace(QUOTED_ITEMS, ''));
  const end = `(?:${strong ? String.raw`[;\r\n]` : decimalComma ? String.raw`,(?!\d)` : ','}|$)`;
  const item = new RegExp(String.raw`[ \t]*(?:(${QUOTED})[ \t]*|([^]*?))${end}`, 'y');
  const items: string[] = [];
  while (item.lastIndex < text.length) {
    const [, quoted, written = ''] = item.exec(text) ?? [];
    const plain = written.trim();
    if (quoted) items.push(quoted.slice(1, -1).replaceAll(quoted.charAt(0).repeat(2), quoted.charAt(0)));
    else if (plain.startsWith('"'))
      return { fault: msg('the quotes in {text} do not enclose a value', { text: plain }) };
    else if (plain) items.push(plain);
  }
  return { items };
}

/** Text that `splitList` takes apart into these very values, in any locale. */
export function joinList(items: readonly string[]): string {
  return items
    .map((item) => (/^$|^\s|\s$|[,;"'\r\n]/.test(item) ? `"${item.replaceAll('"', '""')}"` : item))
    .join('; ');
}
