import { useState, type ReactNode } from 'react';
import { msg } from '../../i18n/message';
import { call } from '../host/engine';
import { useIsAdministrator, useSettings } from '../state/app';
import { Button } from '../ui/button';
import { Failure } from '../ui/failure';
import { toast } from '../ui/toasts';
import { useWords } from '../ui/words';
import { TextField } from '../ui/plain-fields';
import { signedOnToMail } from './mail-sign-on';
import { useAttempt } from './use-attempt';

/** The mail server's fields count only together, so they are stored when one is left and the set is whole. */
export function MailSettings(): ReactNode {
  const t = useWords();
  const isLocked = !useIsAdministrator();
  const { mailServer, mailFrom, mailCertificate } = useSettings();
  const [chosen, setChosen] = useState({ server: mailServer, from: mailFrom, certificate: mailCertificate });
  const [address, setAddress] = useState('');
  const [saving, testing] = [useAttempt(), useAttempt()];
  const error = saving.error ?? testing.error;
  const save = (): Promise<void> => call('mail.use', chosen);
  const isChanged = chosen.server !== mailServer || chosen.from !== mailFrom || chosen.certificate !== mailCertificate;
  const bound = (name: keyof typeof chosen) => ({
    value: chosen[name],
    disabled: isLocked,
    onChange: (text: string) => setChosen({ ...chosen, [name]: text }),
    onBlur: () => chosen.server && chosen.from && saving.start(async () => isChanged && save()),
  });

  async function test(): Promise<void> {
    if (isChanged) await save();
    await signedOnToMail(() => call('mail.test', { to: address }));
    toast(msg('The mail server has taken a test mail for {address}.', { address }));
  }
  return (
    <>
      <TextField
        label={t('Mail server')}
        placeholder="smtp://mail.example.com"
        hint={t('Or smtps://. For a password, put USER@ before the host.')}
        {...bound('server')}
      />
      <TextField label={t('Sender')} placeholder="reports@example.com" {...bound('from')} />
      <TextField
        label={t('Certificate file')}
        hint={t('Only if your company made the server’s certificate')}
        {...bound('certificate')}
      />
      <TextField label={t('Address for a test')} value={address} onChange={setAddress} />
      <div className="row whole-row">
        <Button disabled={testing.isBusy || !address.trim()} onClick={() => testing.start(test)}>
          {t('Send a test mail')}
        </Button>
      </div>
      {error && (
        <div className="whole-row">
          <Failure error={error} />
        </div>
      )}
    </>
  );
}
