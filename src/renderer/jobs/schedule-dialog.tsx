import './jobs.css';
import { useState, type ReactNode } from 'react';
import type { Schedule } from '../../engine/core/jobs/schedule';
import type { MailChoices } from '../../engine/window/mail/mail-choices';
import { msg } from '../../i18n/message';
import type { PageChanges } from '../../report/pages/printout';
import { titleOf } from '../../script/script-id';
import { call } from '../host/engine';
import { useCall } from '../host/use-call';
import { TextField } from '../ui/plain-fields';
import { MailFields } from '../mail/mail-fields';
import { filesOf, newMailForm, orderOf, recipientsOf } from '../mail/mail-form';
import { NoServerBanner } from '../mail/no-server-banner';
import { useAttempt } from '../mail/use-attempt';
import { useIsAdministrator, useSettings } from '../state/app';
import { openPage, type ScriptTab } from '../state/tabs';
import { Button } from '../ui/button';
import { Dialog } from '../ui/dialog';
import { Failure } from '../ui/failure';
import { Check } from '../ui/field';
import { toast } from '../ui/toasts';
import { useMoment } from '../ui/use-moment';
import { useWords } from '../ui/words';
import { AnswerFields } from './answer-fields';
import { keepingPasswords } from './keep-passwords';
import { WhenFields } from './when-fields';

interface ScheduleDialogProps {
  readonly tab: ScriptTab;
  readonly run: string;
  readonly page: PageChanges;
  readonly choices: MailChoices;
  readonly close: () => void;
}

/** Makes a job of the report in front. */
export function ScheduleDialog({ tab, run, page, choices, close }: ScheduleDialogProps): ReactNode {
  const t = useWords();
  const moment = useMoment();
  const isAdministrator = useIsAdministrator();
  const { mailServer } = useSettings();
  const connection = tab.run?.connection ?? '';
  const { value: info } = useCall('script.describe', { script: tab.script, connection });
  const [texts, setTexts] = useState({
    name: titleOf(tab.script),
    folder: '',
    notify: '',
    passwordFile: '',
    mailPasswordFile: '',
  });
  const [schedule, setSchedule] = useState<Schedule>({ every: 'week', weekday: 1, at: '07:00' });
  const [typed, setTyped] = useState(tab.ranWith ?? {});
  const [form, setForm] = useState(() => newMailForm(choices));
  const [skipEmpty, setSkipEmpty] = useState(false);
  const { isBusy, error, start } = useAttempt();
  const bound = (name: keyof typeof texts) => ({
    value: texts[name],
    onChange: (text: string) => setTexts({ ...texts, [name]: text }),
  });
  const [folder, hasMail] = [texts.folder.trim(), recipientsOf(form).length > 0];

  async function add(): Promise<void> {
    const job = {
      run,
      page,
      schedule,
      folder,
      name: texts.name,
      typed: Object.fromEntries(info?.parameters.map(({ name }) => [name, typed[name]]) ?? []),
      splitBy: form.splitBy,
      mail: hasMail ? { ...orderOf(form), skipEmpty } : undefined,
      files: folder ? filesOf(form).map(({ name, format }) => ({ file: name, format })) : [],
      notify: [texts.notify],
      passwordFile: texts.passwordFile.trim() || undefined,
      mailPasswordFile: texts.mailPasswordFile.trim() || undefined,
    };
    const { when, next } = await keepingPasswords(connection, () => call('job.add', job));
    const action = { label: msg('Show the jobs'), perform: () => openPage('jobs') };
    toast(msg('{name} runs {when}, next on {next}.', { name: job.name, when, next: moment(next) }), { action });
    close();
  }

  // A password file is the way out where there is no key store.
  const asksFile = (name: keyof typeof texts, code: string): boolean =>
    isAdministrator && (texts[name] !== '' || error?.code === code);
  const button = (
    <Button type="submit" look="primary" disabled={isBusy || !info || form.formats.length === 0}>
      {isBusy ? t('Checking the sign-on…') : t('Schedule')}
    </Button>
  );
  return (
    <Dialog wide title={t('Schedule this report')} buttons={button} onSubmit={() => start(add)} onCancel={close}>
      {error ? <Failure error={error} /> : !mailServer && <NoServerBanner leave={close} />}
      <div className="job-form">
        <div className="job-fields">
          <TextField label={t('Name of the job')} required {...bound('name')} />
          <WhenFields schedule={schedule} onChange={setSchedule} />
          {info && <AnswerFields tab={tab} info={info} typed={typed} onChange={setTyped} />}
          {isAdministrator && (
            <TextField label={t('Save in this folder')} placeholder={t('optional')} {...bound('folder')} />
          )}
          <TextField label={t('If it fails, tell this address')} placeholder={t('optional')} {...bound('notify')} />
          {asksFile('passwordFile', 'sign-on') && (
            <TextField label={t('File with the database password')} {...bound('passwordFile')} />
          )}
          {asksFile('mailPasswordFile', 'mail-sign-on') && (
            <TextField label={t('File with the mail password')} {...bound('mailPasswordFile')} />
          )}
          <p className="muted">
            {t('It runs on {connection}, from this computer, which must be on and have you logged on.', { connection })}
          </p>
        </div>
        <div className="job-fields">
          <MailFields form={form} choices={choices} onChange={setForm} />
          <Check label={t('Send nothing if there are no rows')} checked={skipEmpty} onChange={setSkipEmpty} />
        </div>
      </div>
    </Dialog>
  );
}
