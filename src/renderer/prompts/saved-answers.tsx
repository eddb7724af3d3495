import { Bookmark } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import type { SavedAnswers } from '../../engine/window/library/user-preferences';
import { msg, type Message } from '../../i18n/message';
import { reasonOf } from '../../i18n/user-error';
import { isInLibrary } from '../../script/script-id';
import { call } from '../host/engine';
import { connectionInUse } from '../state/connections';
import { useLibrary } from '../state/library';
import { openScript, type ScriptTab } from '../state/tabs';
import { Button } from '../ui/button';
import { ask, Dialog, showDialog } from '../ui/dialog';
import { Field } from '../ui/field';
import { Menu } from '../ui/menu';
import { toast } from '../ui/toasts';
import { useWords } from '../ui/words';

export function runSavedAnswers({ script, values }: SavedAnswers): void {
  openScript(script, { values, runAtOnce: 'if-harmless', summons: {} });
}

export async function deleteSavedAnswers({ script, name }: SavedAnswers): Promise<void> {
  const answers = [{ value: true, label: msg('Delete'), look: 'danger' }] as const;
  if (await ask({ title: msg('Delete the saved answers “{name}”?', { name }), answers }))
    await call('library.deleteAnswers', { script, name });
}

const useSavedFor = ({ script }: ScriptTab): SavedAnswers[] =>
  useLibrary(({ savedAnswers }) => savedAnswers).filter((saved) => saved.script === script);

function SaveDialog({ tab, close }: { readonly tab: ScriptTab; readonly close: () => void }): ReactNode {
  const t = useWords();
  const [text, setText] = useState('');
  const [fault, setFault] = useState<Message>();
  const name = text.trim();
  const isTaken = useSavedFor(tab).some((saved) => saved.name === name);
  function onSaved(): void {
    close();
    toast(msg('The answers are saved as “{name}”.', { name }));
  }
  function save(): void {
    const request = { script: tab.script, text: tab.text, name, typed: tab.typed ?? {}, connection: connectionInUse() };
    call('library.saveAnswers', request).then(onSaved, (error: unknown) => setFault(reasonOf(error)));
  }
  const button = (
    <Button type="submit" look="primary" disabled={!name}>
      {isTaken ? t('Replace it') : t('Save')}
    </Button>
  );
  const hint = isTaken
    ? t('Answers of this name are saved already.')
    : t('They will be listed in the library, under Saved answers.');
  return (
    <Dialog title={t('Save these answers')} buttons={button} onSubmit={save} onCancel={close}>
      <Field label={t('Name')} hint={hint} fault={fault && t(fault)}>
        {(control) => (
          <input {...control} maxLength={200} value={text} onChange={({ target }) => setText(target.value)} />
        )}
      </Field>
    </Dialog>
  );
}

/** Saves what stands in the form under a name, and runs or deletes what was saved. */
export function SavedAnswersMenu({ tab }: { readonly tab: ScriptTab }): ReactNode {
  const t = useWords();
  const all = useSavedFor(tab);
  if (!isInLibrary(tab.script)) return null;
  const entries = [
    {
      label: t('Save these answers…'),
      perform: () => showDialog((close) => <SaveDialog tab={tab} close={() => close()} />),
    },
    ...all.map((saved) => ({ label: saved.name, group: 1, perform: () => runSavedAnswers(saved) })),
    ...all.map((saved) => ({
      label: t('Delete “{name}”…', { name: saved.name }),
      group: 2,
      perform: () => deleteSavedAnswers(saved),
    })),
  ];
  return (
    <Menu entries={entries} align="end">
      <Button icon={Bookmark} label={t('Saved answers')} />
    </Menu>
  );
}
