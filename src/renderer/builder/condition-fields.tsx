import './condition-fields.css';
import { useId, useState, type ReactNode } from 'react';
import type { Message } from '../../i18n/message';
import { faultOf, fieldOf, type TypedCondition } from '../../script/design/conditions';
import { describeReading, hasReading } from '../../script/parameters/describe-reading';
import { sortsByDate } from '../../script/query/date-numbers';
import { headingFor } from '../../script/query/table-column';
import { takesList, TESTS, valueCount } from '../../script/query/tests';
import { DateInput } from '../prompts/date-input';
import { ValueInput } from '../prompts/value-input';
import { useSettings } from '../state/app';
import { Check, ReadingNote } from '../ui/field';
import { sentence, useWords } from '../ui/words';
import { DateLayoutSelect } from './date-layout-select';
import { TestSelect } from './test-select';

interface ConditionFieldsProps {
  readonly condition: TypedCondition;
  /** Until a try at using the condition, a field that is empty or being typed in is not at fault. */
  readonly isStrict: boolean;
  readonly onChange: (condition: TypedCondition) => void;
  /** Further options. */
  readonly children?: ReactNode;
}

function Options({ condition, onChange, children }: Omit<ConditionFieldsProps, 'isStrict'>): ReactNode {
  const t = useWords();
  const { column, test, ask, layout, dropsNulls, isOptional } = condition;
  const layouts = [...new Set([...(column.dateLayouts ?? []), ...(layout ? [layout] : [])])];
  return (
    <div className="condition-options">
      <DateLayoutSelect
        name={headingFor(column)}
        layouts={layouts}
        value={layout}
        onChange={(next) => onChange({ ...condition, layout: next })}
      />
      {TESTS[test].isNegative && (
        <Check
          label={t('Keep rows without a value')}
          checked={!dropsNulls}
          onChange={(on) => onChange({ ...condition, dropsNulls: !on })}
        />
      )}
      {ask && (
        <Check
          label={t('May stay empty, and then any value passes')}
          checked={Boolean(isOptional)}
          onChange={(on) => onChange({ ...condition, isOptional: on })}
        />
      )}
      {children}
      {layout && sortsByDate(layout) && (test === 'below' || test === 'atMost') && (
        <p className="field-hint">{t('A zero, which is no date, counts as earlier than any date.')}</p>
      )}
      {(test === 'like' || test === 'notLike') && (
        <p className="field-hint">{t('% stands for any text, and _ for one character.')}</p>
      )}
    </div>
  );
}

/** The test and the values of a condition on one column. */
export function ConditionFields({ isStrict, ...props }: ConditionFieldsProps): ReactNode {
  const t = useWords();
  const id = useId();
  const { locale, language } = useSettings();
  const [typingIn, setTypingIn] = useState<number>();
  const [refusedPaste, setRefusedPaste] = useState<Message>();
  const { condition, onChange } = props;
  const field = fieldOf(condition);
  const { column, test, values, ask, layout } = condition;
  const labels = valueCount(test) === 2 ? [t('From'), t('To')] : valueCount(test) === 1 ? [t('Value')] : [];
  const faults = labels.map((_, at) =>
    isStrict || (values[at] && typingIn !== at) ? faultOf(condition, at, locale) : undefined,
  );
  const fault = refusedPaste ?? faults.find(Boolean);
  const readings = labels.flatMap(
    (_, at) => describeReading(field, values[at] ?? '', { locale, language, now: new Date() }) ?? [],
  );
  return (
    <div className="condition-fields">
      <div className="condition-line">
        <TestSelect
          kind={layout ? 'date' : column.kind}
          test={test}
          onChange={(next) => onChange({ ...condition, test: next })}
        />
        <div className="condition-values">
          {labels.map((label, at) => {
            const write = (text: string): void => {
              setRefusedPaste(undefined);
              onChange({ ...condition, values: [0, 1].map((place) => (place === at ? text : (values[place] ?? ''))) });
            };
            const input = {
              'aria-label': label,
              'aria-invalid': Boolean(faults[at]),
              'aria-describedby': fault || hasReading(field) ? id : undefined,
              placeholder: ask ? t('Default, if any') : takesList(test) ? t('Put ; between values') : label,
              value: values[at] ?? '',
              field,
              onChange: write,
              onRefuse: setRefusedPaste,
              onFocus: () => setTypingIn(at),
              onBlur: () => setTypingIn(undefined),
            };
            return field.type === 'date' && !field.list ? (
              <DateInput key={at} {...input} label={headingFor(column)} />
            ) : (
              <ValueInput key={at} {...input} />
            );
          })}
        </div>
        {labels.length > 0 && (
          <Check label={t('Ask when run')} checked={ask} onChange={(on) => onChange({ ...condition, ask: on })} />
        )}
      </div>
      {fault && (
        <p id={id} className="field-fault" role="alert">
          {sentence(t(fault))}
        </p>
      )}
      {!fault && labels.length > 0 && hasReading(field) && (
        <ReadingNote id={id} text={readings.map((reading) => t(reading)).join(' – ')} />
      )}
      {labels.length > 0 && <Options {...props} />}
    </div>
  );
}
