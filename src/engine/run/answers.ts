import { msg, type Message } from '../../i18n/message';
import { readValue, type Parameter } from '../../script/parameter';
import type { Value } from '../../values/column';

/** What a person gave for each parameter, by name and as typed. */
export type Typed = Readonly<Partial<Record<string, string>>>;

/** In standard form. A parameter that a procedure may fill in can be missing. */
export type Answers = ReadonlyMap<string, Value>;

export interface FieldFault {
  readonly parameter: Parameter;
  readonly fault: Message;
}

/** Checks every field, so that all bad ones can be shown at once. */
export function readAnswers(
  parameters: readonly Parameter[],
  typed: Typed,
  locale: string,
): { answers: Answers; faults: FieldFault[] } {
  const answers = new Map<string, Value>();
  const faults: FieldFault[] = [];
  for (const parameter of parameters) {
    const given = typed[parameter.name];
    const text = given ?? parameter.default;
    if (parameter.mayBeOutput && (text === undefined || (text === '' && parameter.type !== 'text'))) continue;
    const reading =
      text === undefined
        ? { fault: msg('a value is needed') }
        : readValue(parameter.type, text, given === undefined ? undefined : locale);
    if ('fault' in reading) faults.push({ parameter, fault: reading.fault });
    else answers.set(parameter.name, reading.value);
  }
  return { answers, faults };
}

/** What `&NAME` shows in a title or a footer. */
export function shownAnswers(answers: Answers): ReadonlyMap<string, Value> {
  return answers;
}

export function describeFault({ parameter: { name, prompt }, fault }: FieldFault): Message {
  return prompt
    ? msg('parameter {name} ({prompt}): {fault}', { name, prompt, fault })
    : msg('parameter {name}: {fault}', { name, fault });
}
