import { useEffect, useEffectEvent, useState, type ChangeEvent, type KeyboardEvent, type ReactNode } from 'react';
import { msg, type Message } from '../../i18n/message';
import { reasonOf, UserError } from '../../i18n/user-error';
import { readDecimal } from '../../values/typed-input';
import { useSettings } from '../state/app';
import { Field } from '../ui/field';
import { useWords } from '../ui/words';

const TYPING_PAUSE_MS = 700;

interface TextSettingProps {
  readonly label: string;
  readonly value: string;
  /** What it rejects with is shown at the field, which keeps the text. */
  readonly write: (text: string) => Promise<void>;
  readonly hint?: string | ((text: string) => string | undefined);
  /** A fault of the value as the script has it. */
  readonly fault?: Message;
  readonly placeholder?: string;
  readonly multiline?: boolean;
}

interface Typed {
  readonly text: string;
  readonly state: 'typing' | 'written' | 'refused';
  readonly fault?: Message;
}

/** Writes its text on Enter, on leaving and after a pause, so that a word is one undo step and not one a letter. */
export function TextSetting({ label, value, write, hint, fault, placeholder, multiline }: TextSettingProps): ReactNode {
  const t = useWords();
  const [typed, setTyped] = useState<Typed>();
  const [hasFocus, setFocus] = useState(false);
  const [seen, setSeen] = useState(value);
  if (seen !== value) setSeen(value);
  if (typed && !hasFocus && (typed.state === 'written' || seen !== value)) setTyped(undefined);

  async function commit(): Promise<void> {
    if (typed?.state !== 'typing') return;
    let outcome: Typed = { ...typed, state: 'written' };
    try {
      await write(typed.text);
    } catch (error) {
      outcome = { ...typed, state: 'refused', fault: reasonOf(error) };
    }
    setTyped((now) => (now === typed ? outcome : now));
  }
  const commitLater = useEffectEvent(commit);
  useEffect(() => {
    const pause = setTimeout(() => void commitLater(), TYPING_PAUSE_MS);
    return () => clearTimeout(pause);
  }, [typed]);

  const text = typed?.text ?? value;
  const shownFault = typed?.fault ?? fault;
  const input = {
    value: text,
    placeholder,
    spellCheck: false,
    onChange: ({ target }: ChangeEvent<HTMLInputElement | HTMLTextAreaElement>) =>
      setTyped({ text: target.value, state: 'typing' }),
    onFocus: () => setFocus(true),
    onBlur: () => {
      setFocus(false);
      void commit();
    },
    onKeyDown: ({ key }: KeyboardEvent) => {
      if (key === 'Escape') setTyped(undefined);
      // A shortcut such as Save is about to follow Ctrl.
      else if (key === 'Control' || key === 'Meta' || (key === 'Enter' && !multiline)) void commit();
    },
  };
  return (
    <Field label={label} hint={typeof hint === 'function' ? hint(text) : hint} fault={shownFault && t(shownFault)}>
      {(control) =>
        multiline ? (
          <textarea {...control} {...input} rows={Math.min(6, text.split('\n').length)} />
        ) : (
          <input {...control} {...input} />
        )
      }
    </Field>
  );
}

interface NumberSettingProps extends Pick<TextSettingProps, 'label' | 'placeholder'> {
  readonly value: number | undefined;
  readonly write: (value: number | undefined) => Promise<void>;
}

export function NumberSetting({ value, write, ...rest }: NumberSettingProps): ReactNode {
  const { locale } = useSettings();
  async function writeText(text: string): Promise<void> {
    if (!text.trim()) return write(undefined);
    const reading = readDecimal(text, locale);
    if ('fault' in reading) throw new UserError('input', msg('give a number'));
    return write(Number(reading.value));
  }
  return <TextSetting {...rest} value={value?.toLocaleString(locale) ?? ''} write={writeText} />;
}
