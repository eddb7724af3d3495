import { FolderSync, History, PanelLeft, Settings, Table2 } from 'lucide-react';
import type { ReactNode } from 'react';
import icon from '../../../resources/icon.svg';
import { MenuBar } from '../commands/menu-bar';
import { perform, useCommand } from '../commands/use-command';
import { ConnectionSwitch } from '../connections/connection-switch';
import { openRepository } from '../repository/follow-repository';
import { useIsAdministrator } from '../state/app';
import { activate, openPage } from '../state/tabs';
import { Button } from '../ui/button';
import { useWords } from '../ui/words';

export function TopBar(): ReactNode {
  const t = useWords();
  const isAdministrator = useIsAdministrator();
  useCommand('catalogue', isAdministrator && (() => openPage('catalogue')));
  useCommand('newReport', isAdministrator && (() => openPage('newReport')));
  useCommand('convert', isAdministrator && (() => openPage('convert')));
  useCommand('movingIn', isAdministrator && (() => openPage('movingIn')));
  useCommand('repository', () => openRepository());
  useCommand('doctor', () => openPage('doctor'));
  useCommand('start', () => activate(undefined));
  useCommand('history', () => openPage('history'));
  useCommand('help', () => openPage('help'));
  useCommand('languageHelp', () => openPage('help', 'language.md'));
  useCommand('settings', () => openPage('settings'));
  return (
    <header className="top-bar">
      <Button icon={PanelLeft} label={t('Show or hide the library')} onClick={() => perform('toggleLibrary')} />
      <span className="brand">
        <img src={icon} alt="" width={22} height={22} />
        Greenbar
      </span>
      <MenuBar />
      <span className="spacer" />
      <ConnectionSwitch />
      {isAdministrator && (
        <Button look="quiet" icon={Table2} onClick={() => perform('catalogue')}>
          {t('Tables')}
        </Button>
      )}
      {isAdministrator && (
        <Button look="quiet" icon={FolderSync} onClick={() => perform('repository')}>
          {t('Repository')}
        </Button>
      )}
      <Button look="quiet" icon={History} onClick={() => perform('history')}>
        {t('History')}
      </Button>
      <Button look="quiet" icon={Settings} onClick={() => perform('settings')}>
        {t('Settings')}
      </Button>
    </header>
  );
}
