import { CalendarDays } from 'lucide-react';
import { useRef, type ComponentProps, type ReactNode } from 'react';
import { readDate } from '../../values/typed-input';
import { useSettings } from '../state/app';
import { Button } from '../ui/button';
import { useWords } from '../ui/words';

interface DateInputProps extends Omit<ComponentProps<'input'>, 'onChange'> {
  readonly label: string;
  readonly value: string;
  readonly onChange: (text: string) => void;
}

/** Plain text, so that any spelling can be typed or pasted, with the system's calendar behind a button and Alt+Down. */
export function DateInput({ label, value, onChange, ...input }: DateInputProps): ReactNode {
  const t = useWords();
  const picker = useRef<HTMLInputElement>(null);
  const date = readDate(value, useSettings().locale);
  return (
    <span className="date-input">
      <input
        {...input}
        value={value}
        onChange={({ target }) => onChange(target.value)}
        onKeyDown={({ altKey, key }) => altKey && key === 'ArrowDown' && picker.current?.showPicker()}
      />
      <input
        ref={picker}
        type="date"
        tabIndex={-1}
        aria-hidden
        value={'value' in date ? date.value : ''}
        onChange={({ target }) => onChange(target.value)}
      />
      <Button
        icon={CalendarDays}
        tabIndex={-1}
        label={t('Calendar')}
        title={t('Pick {label} from a calendar', { label })}
        onClick={() => picker.current?.showPicker()}
      />
    </span>
  );
}
