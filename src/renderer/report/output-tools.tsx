import { Download, Printer } from 'lucide-react';
import type { ReactNode } from 'react';
import { useCall } from '../host/use-call';
import { Menu } from '../ui/menu';
import { useWords } from '../ui/words';
import { Tool } from './tool';
import type { Output } from './use-output';

export function OutputTools({ output, disabled }: { readonly output: Output; readonly disabled: boolean }): ReactNode {
  const t = useWords();
  const { value: formats = [] } = useCall('view.formats', {});
  const entries = formats.map(({ name, label, extension }) => ({
    label: t(label),
    aside: extension,
    perform: () => output.save(name),
  }));
  return (
    <>
      <Tool
        icon={Printer}
        name={t('Print')}
        className="major"
        disabled={disabled}
        onClick={() => void output.print()}
      />
      <Menu entries={entries} align="end">
        <Tool icon={Download} name={t('Save')} className="major" disabled={disabled} />
      </Menu>
    </>
  );
}
