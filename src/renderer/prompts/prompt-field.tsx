import { useState, type ReactNode } from 'react';
import { describeReading, hasReading } from '../../script/parameters/describe-reading';
import type { ParameterType } from '../../script/parameters/parameter';
import { localeSymbols } from '../../values/locale';
import { useSettings } from '../state/app';
import { Field } from '../ui/field';
import { useWords } from '../ui/words';
import { ChoiceField } from './choice-field';
import { DateInput } from './date-input';
import { dayMeant, relativeDateInWords } from './date-presets';
import type { PromptFieldProps } from './prompt-field-props';
import { promptLabel } from './prompt-label';
import { ValueInput } from './value-input';

export function PromptField(props: PromptFieldProps): ReactNode {
  const t = useWords();
  const { locale, language } = useSettings();
  const { parameter, value, fault, onChange, onRefuse } = props;
  const { type, list, optional, upper, choices, choicesQuery } = parameter;
  const label = promptLabel(parameter, t);
  const [lastTyped, setLastTyped] = useState<string>();
  if (choices ?? choicesQuery) return <ChoiceField {...props} label={label} />;

  const forms: Partial<Record<ParameterType, string>> = {
    decimal: `0${localeSymbols(locale).decimal}00`,
    date: t('YYYY-MM-DD'),
    time: 'HH:MM:SS',
    timestamp: `${t('YYYY-MM-DD')} HH:MM:SS`,
  };
  const placeholder = optional ? t('optional') : forms[type];
  const common = { field: parameter, value, onChange, onRefuse, placeholder, autoComplete: 'off', spellCheck: false };
  const isDate = type === 'date' && !list;
  // A relative date that was picked or remembered shows as its day. What the person types stays as they type it.
  const day = isDate && value !== lastTyped ? dayMeant(value) : undefined;
  const reading = day
    ? relativeDateInWords(value)
    : describeReading(parameter, value, { locale, language, now: new Date() });
  function typeDate(text: string): void {
    setLastTyped(text);
    onChange(text);
  }
  const note = reading ? t(reading) : list ? t('Put ; between values') : '';
  return (
    <Field
      label={label}
      fault={fault && t(fault)}
      reading={hasReading(parameter) ? note : undefined}
      className={list ? 'list' : type}
    >
      {(control) =>
        isDate ? (
          <DateInput
            {...control}
            {...common}
            value={day ?? value}
            onChange={typeDate}
            label={label}
            presets={props.presets}
          />
        ) : (
          <ValueInput {...control} {...common} className={upper ? 'upper' : undefined} />
        )
      }
    </Field>
  );
}
