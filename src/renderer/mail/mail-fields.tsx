import './mail.css';
import type { ReactNode } from 'react';
import type { MailChoices, OfferedFormat } from '../../engine/window/mail/mail-choices';
import { Check, Field } from '../ui/field';
import { useWords } from '../ui/words';
import { SelectField, TextField } from '../ui/plain-fields';
import type { MailForm } from './mail-form';

interface MailFieldsProps {
  readonly form: MailForm;
  readonly choices: MailChoices;
  readonly onChange: (form: MailForm) => void;
}

export function MailFields({ form, choices, onChange }: MailFieldsProps): ReactNode {
  const t = useWords();
  const { splitBy, formats } = form;
  const isSplit = splitBy !== undefined;
  const change = (changes: Partial<MailForm>): void => onChange({ ...form, ...changes });
  /** Two formats with one ending would be two files of one name. */
  function choose(offered: OfferedFormat, isChosen: boolean): void {
    const others = formats.filter((one) => one.extension !== offered.extension);
    change({ formats: isChosen ? [...others, offered] : others });
  }
  return (
    <div className="mail-fields">
      <div className="side-by-side">
        <SelectField
          label={t('What to send')}
          value={splitBy ?? ''}
          options={[
            ['', t('The whole report')],
            ...choices.columns.map((name) => [name, t('A part for each {name}', { name })] as const),
          ]}
          onChange={(name) => change({ splitBy: name || undefined })}
        />
        {isSplit && (
          <SelectField
            label={t('To the address in')}
            value={form.addressColumn}
            options={[...choices.addressColumns.map((name) => [name, name] as const), ['', t('No column')]]}
            onChange={(addressColumn) => change({ addressColumn })}
          />
        )}
      </div>
      <TextField
        label={isSplit ? t('Every part also to') : t('Recipients')}
        placeholder={t('Put ; between addresses')}
        data-first=""
        value={form.to}
        onChange={(to) => change({ to })}
      />
      <TextField
        label={t('Subject')}
        hint={
          isSplit ? t('&{name}, or any other column, stands for the part’s own value.', { name: splitBy }) : undefined
        }
        value={form.subject}
        onChange={(subject) => change({ subject })}
      />
      <Field label={t('Message')}>
        {(control) => (
          <textarea
            {...control}
            rows={2}
            value={form.message}
            onChange={({ target }) => change({ message: target.value })}
          />
        )}
      </Field>
      <TextField label={t('File name')} value={form.fileName} onChange={(fileName) => change({ fileName })} />
      <div className="checks" role="group" aria-label={t('Formats')}>
        {choices.formats.map((offered) => (
          <Check
            key={offered.format}
            label={t(offered.label)}
            checked={formats.some(({ format }) => format === offered.format)}
            onChange={(isChosen) => choose(offered, isChosen)}
          />
        ))}
      </div>
    </div>
  );
}
