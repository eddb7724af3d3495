import { czech } from './czech';
import type { Language, Message } from './message';

const PLURAL_FORMS: Record<Language, readonly Intl.LDMLPluralRule[]> = {
  en: ['one', 'other'],
  cs: ['one', 'few', 'other'],
};

export function say({ text, values = {} }: Message, language: Language = 'en'): string {
  const wording = (language === 'cs' && czech[text]) || text;
  return wording.replace(/\{(\w+)(?:\|([^}]*))?\}/g, (whole, name: string, forms?: string) => {
    const value = values[name];
    if (value === undefined) return whole;
    if (typeof value === 'object') return say(value, language);
    if (forms === undefined || typeof value === 'string') return String(value);
    const form = PLURAL_FORMS[language].indexOf(new Intl.PluralRules(language).select(value));
    return `${value.toLocaleString(language)} ${forms.split('|').at(form) ?? ''}`;
  });
}
