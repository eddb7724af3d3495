import { msg, type Message } from '../../i18n/message';
import type { Parameter } from '../../script/parameters/parameter';
import { readRelativeDate } from '../../values/relative-date';
import type { MenuEntry } from '../ui/menu';
import type { Translate } from '../ui/words';

/** The values are relative, so remembered and saved answers move on with the calendar. */
const PERIODS = [
  [msg('This month'), '*MONTHSTART', '*MONTHEND'],
  [msg('Last month'), '*MONTHSTART-1M', '*MONTHEND-1M'],
  [msg('This year'), '*YEARSTART', '*YEAREND'],
  [msg('This year so far'), '*YEARSTART', '*TODAY'],
  [msg('Last year'), '*YEARSTART-1Y', '*YEAREND-1Y'],
] as const;

const DAYS = [
  [msg('Today'), '*TODAY'],
  [msg('Yesterday'), '*TODAY-1'],
  [msg('First day of this month'), '*MONTHSTART'],
  [msg('Last day of this month'), '*MONTHEND'],
  [msg('First day of last month'), '*MONTHSTART-1M'],
  [msg('Last day of last month'), '*MONTHEND-1M'],
  [msg('First day of this year'), '*YEARSTART'],
  [msg('Last day of this year'), '*YEAREND'],
  [msg('First day of last year'), '*YEARSTART-1Y'],
  [msg('Last day of last year'), '*YEAREND-1Y'],
] as const;

/** The day that a relative date such as `*MONTHEND-1M` stands for now. Any other text gives undefined. */
export function dayMeant(text: string): string | undefined {
  const reading = readRelativeDate(text, new Date());
  return reading && 'value' in reading ? reading.value : undefined;
}

export const relativeDateInWords = (text: string): Message =>
  DAYS.find(([, day]) => day === text)?.[0] ?? msg('Moves with the calendar');

const isTypedDate = (field: Parameter | undefined): boolean =>
  field?.type === 'date' && !field.list && !field.choices && !field.choicesQuery;

/** The two dates that stand side by side with this one among them. Three in a row could pair either way. */
function pairWith(parameter: Parameter, all: readonly Parameter[]): Parameter[] {
  let [first, last] = [all.indexOf(parameter), all.indexOf(parameter)];
  while (isTypedDate(all[first - 1])) first--;
  while (isTypedDate(all[last + 1])) last++;
  return last === first + 1 ? all.slice(first, last + 1) : [];
}

/** What a date field offers: single days and, for a pair of dates, periods that fill both. */
export function datePresets(
  parameter: Parameter,
  all: readonly Parameter[],
  fill: (name: string, text: string) => void,
  t: Translate,
): MenuEntry[] | undefined {
  if (!isTypedDate(parameter)) return undefined;
  const days = DAYS.map(([label, day]) => ({
    label: t(label),
    aside: dayMeant(day),
    group: 2,
    perform: () => fill(parameter.name, day),
  }));
  const [from, to] = pairWith(parameter, all);
  if (!from || !to) return days;
  const periods = PERIODS.map(([label, start, end]) => ({
    label: t(label),
    aside: [start, end].map(dayMeant).join(' – '),
    group: 1,
    perform(): void {
      fill(from.name, start);
      fill(to.name, end);
    },
  }));
  return [...periods, ...days];
}
