import { AArrowDown, AArrowUp, ChevronDown, Redo2, Save, Search, Undo2, WrapText } from 'lucide-react';
import type { ReactNode } from 'react';
import { useMenuEntries } from '../commands/menu-bar';
import { changeSettings, useSettings } from '../state/app';
import { Button } from '../ui/button';
import { Menu } from '../ui/menu';
import { useWords } from '../ui/words';
import { undoOrRedo } from './edit-text';
import { useWrapsLines } from './shown-editors';

const FONT_SIZES = { least: 8, most: 40 };

export function EditorToolbar({ tabId }: { readonly tabId: string }): ReactNode {
  const t = useWords();
  const { editorFontSize } = useSettings();
  const wraps = useWrapsLines();
  const commands = useMenuEntries(['saveScript', 'replace']);
  const runEntries = useMenuEntries(['runStatement', 'runSelection', 'runFromHere']);
  const resize = (by: number) => () => void changeSettings({ editorFontSize: editorFontSize + by });
  return (
    <div className="toolbar">
      {commands.map(({ id, label, aside, disabled, perform }) => (
        <Button
          key={id}
          icon={id === 'saveScript' ? Save : Search}
          label={label}
          title={`${label} (${aside ?? ''})`}
          aria-disabled={disabled}
          onClick={perform}
        />
      ))}
      <Button icon={Undo2} label={t('Undo in the script')} onClick={() => void undoOrRedo(tabId, 'undo')} />
      <Button icon={Redo2} label={t('Redo in the script')} onClick={() => void undoOrRedo(tabId, 'redo')} />
      <Menu entries={runEntries}>
        <Button look="quiet">
          {t('Run a part')}
          <ChevronDown size={14} aria-hidden />
        </Button>
      </Menu>
      <span className="spacer" />
      <Button
        icon={WrapText}
        label={t('Wrap long lines')}
        aria-pressed={wraps}
        onClick={() => useWrapsLines.setState(!wraps)}
      />
      <Button
        icon={AArrowDown}
        label={t('Smaller text')}
        disabled={editorFontSize <= FONT_SIZES.least}
        onClick={resize(-1)}
      />
      <Button
        icon={AArrowUp}
        label={t('Larger text')}
        disabled={editorFontSize >= FONT_SIZES.most}
        onClick={resize(1)}
      />
    </div>
  );
}
