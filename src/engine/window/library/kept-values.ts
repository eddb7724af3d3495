import * as z from 'zod';
import { fieldText } from '../../../script/parameters/field-text';
import type { Parameter } from '../../../script/parameters/parameter';
import type { Answer } from '../../../script/parameters/read-field';
import { relativeSpelling } from '../../../values/relative-date';
import type { Answers, Typed } from '../../core/run/answers';

/** Answers by parameter name, in standard form, so that they mean the same under another locale. */
export const keptValuesSchema = z.record(z.string(), z.union([z.string(), z.array(z.string()).readonly(), z.null()]));
export type KeptValues = Readonly<Record<string, Answer>>;

/** Returns only the values that the person typed, so that other fields follow the script. `*TODAY-7` stays relative. */
export function valuesToRemember(typed: Typed, answers: Answers, locale: string): KeptValues {
  function kept(text: string, answer: Answer): Answer {
    if (text.startsWith('*')) return text;
    // In a text field, `today` is the answer itself and no date.
    const isDate = typeof answer === 'string' && /^\d{4}-/.test(answer);
    return (isDate ? relativeSpelling(text, locale) : undefined) ?? answer;
  }
  return Object.fromEntries(
    [...answers].flatMap(([name, answer]) => {
      const text = typed[name];
      return text === undefined ? [] : [[name, kept(text, answer)]];
    }),
  );
}

/** Leaves out a `*USER` that is the script's own default, so that the field shows the name as it does at first. */
export function withoutDefaultUser(values: KeptValues, parameters: readonly Parameter[]): KeptValues {
  const isDefaultUser = (name: string, value: Answer): boolean =>
    parameters.some((each) => each.name === name && each.default === value && value.toUpperCase() === '*USER');
  return Object.fromEntries(Object.entries(values).filter(([name, value]) => !isDefaultUser(name, value)));
}

export function typedFrom(values: KeptValues, parameters: readonly Parameter[], locale: string): Typed {
  return Object.fromEntries(
    parameters.flatMap((parameter) => {
      const value = values[parameter.name];
      return value === undefined ? [] : [[parameter.name, fieldText(parameter, value, locale)]];
    }),
  );
}
