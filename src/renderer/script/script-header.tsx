import { ArrowLeft, Code, Ellipsis, SlidersHorizontal, Star } from 'lucide-react';
import type { ReactNode } from 'react';
import { isInLibrary, isOutside } from '../../script/script-id';
import { useMenuEntries } from '../commands/menu-bar';
import { perform, useCommand } from '../commands/use-command';
import { call } from '../host/engine';
import { publishScript } from '../repository/publish';
import { useIsAdministrator } from '../state/app';
import { useLibrary } from '../state/library';
import { closeTab, scriptTab, type ScriptTab } from '../state/tabs';
import { Button } from '../ui/button';
import { Menu } from '../ui/menu';
import { useWords } from '../ui/words';
import { descriptionBeside } from './names';
import { tabTitle } from './tab-title';

interface ScriptHeaderProps {
  readonly tab: ScriptTab;
  readonly description?: string;
  /** Stands after the title. */
  readonly children: ReactNode;
}

export function ScriptHeader({ tab, description, children }: ScriptHeaderProps): ReactNode {
  const t = useWords();
  const { script, editing } = tab;
  const isAdministrator = useIsAdministrator();
  const isFavourite = useLibrary(({ favourites }) => favourites.includes(script));
  const fileEntries = useMenuEntries([
    'saveScript',
    'saveScriptAs',
    'publishScript',
    'renameScript',
    'duplicateScript',
    'deleteScript',
  ]);
  const origin = scriptTab(tab.cameFrom);
  const detail = isOutside(script) ? script.slice('file:'.length) : descriptionBeside(script, description);
  useCommand('publishScript', isAdministrator && (() => publishScript(tab.id)));
  return (
    <div className="script-header">
      {origin && (
        <Button icon={ArrowLeft} onClick={() => void closeTab(tab.id)}>
          {t('Back to {title}', { title: tabTitle(origin, t) })}
        </Button>
      )}
      <h1 className="ellipsis" title={tabTitle(tab, t)}>
        {tabTitle(tab, t)}
      </h1>
      {isInLibrary(script) && (
        <Button
          icon={Star}
          className="star"
          label={t('Favourite')}
          aria-pressed={isFavourite}
          onClick={() => void call('library.setFavourite', { script, favourite: !isFavourite })}
        />
      )}
      {children}
      <p className="muted ellipsis spacer" title={detail}>
        {detail}
      </p>
      {isAdministrator && (
        <>
          <Button icon={Code} aria-pressed={editing} onClick={() => perform('toggleEditor')}>
            {t('Edit script')}
          </Button>
          <Button
            icon={SlidersHorizontal}
            aria-pressed={Boolean(tab.designing)}
            onClick={() => perform('toggleDesigner')}
          >
            {t('Design')}
          </Button>
          <Menu entries={fileEntries} align="end">
            <Button icon={Ellipsis} label={t('More for this script')} />
          </Menu>
        </>
      )}
    </div>
  );
}
