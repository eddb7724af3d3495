import type { ReactNode } from 'react';
import type { Schedule } from '../../engine/core/jobs/schedule';
import { SelectField, TextField } from '../ui/plain-fields';
import { useSettings } from '../state/app';
import { useWords } from '../ui/words';

const LAST_DAY = 31;
/** Days of a week that began on Monday, 1 January 2024. */
const WEEK = [1, 2, 3, 4, 5, 6, 7].map((day) => new Date(2024, 0, day));

interface WhenFieldsProps {
  readonly schedule: Schedule;
  readonly onChange: (schedule: Schedule) => void;
}

export function WhenFields({ schedule, onChange }: WhenFieldsProps): ReactNode {
  const t = useWords();
  const { language } = useSettings();
  const { at } = schedule;
  const kinds: Record<Schedule['every'], readonly [string, Schedule]> = {
    day: [t('Daily'), { every: 'day', at }],
    'working-day': [t('On working days'), { every: 'working-day', at }],
    week: [t('Weekly'), { every: 'week', weekday: 1, at }],
    month: [t('Monthly'), { every: 'month', day: 1, at }],
  };
  const days = Array.from({ length: LAST_DAY }, (_, index) => index + 1);
  return (
    <div className="side-by-side">
      <SelectField
        label={t('How often')}
        value={schedule.every}
        options={Object.entries(kinds).map(([every, [label]]) => [every, label])}
        onChange={(every) => onChange(kinds[every as Schedule['every']][1])}
      />
      {schedule.every === 'week' && (
        <SelectField
          label={t('Day')}
          value={schedule.weekday}
          options={WEEK.map((date) => [date.getDay(), date.toLocaleDateString(language, { weekday: 'long' })])}
          onChange={(weekday) => onChange({ ...schedule, weekday: Number(weekday) })}
        />
      )}
      {schedule.every === 'month' && (
        <SelectField
          label={t('Day')}
          value={schedule.day}
          options={days.map((day) => [day, day === LAST_DAY ? t('The last') : String(day)])}
          onChange={(day) => onChange({ ...schedule, day: Number(day) })}
        />
      )}
      <TextField
        label={t('Time')}
        type="time"
        required
        value={at}
        onChange={(time) => onChange({ ...schedule, at: time })}
      />
    </div>
  );
}
