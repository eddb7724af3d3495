import { editor } from 'monaco-editor/editor';
import { useMemo } from 'react';
import type { Colour } from '../../../script/help/colour-line';
import { useApp, useSettings } from '../../state/app';
import { useWrapsLines } from '../shown-editors';
import { scopeOf } from './language';

/** Each is the name of a style token, and perhaps a font style. */
const TEXT_STYLES: Readonly<Record<Colour, readonly [string, string?]>> = {
  plain: ['text'],
  keyword: ['code-keyword'],
  function: ['code-function'],
  string: ['code-string'],
  number: ['code-number'],
  parameter: ['code-parameter', 'bold'],
  comment: ['muted', 'italic'],
  'cl-command': ['code-cl', 'bold'],
  cl: ['code-cl'],
  'directive-code': ['accent', 'bold'],
  directive: ['accent'],
  'directive-variable': ['code-parameter'],
  'directive-off': ['muted', 'italic strikethrough'],
};

const PART_COLOURS = {
  'editor.background': 'surface',
  'editor.foreground': 'text',
  'editor.lineHighlightBackground': 'panel',
  'editor.lineHighlightBorder': 'panel',
  'editor.selectionBackground': 'code-selection',
  'editor.placeholder.foreground': 'muted',
  'editorLineNumber.foreground': 'muted',
  'editorLineNumber.activeForeground': 'text',
  'editorError.foreground': 'error',
  'editorWarning.foreground': 'warning',
  'editorWidget.background': 'raised',
  'editorWidget.border': 'line',
  'editorSuggestWidget.selectedBackground': 'selected',
  'editorSuggestWidget.selectedForeground': 'text',
  'editorSuggestWidget.selectedIconForeground': 'text',
  'editorSuggestWidget.highlightForeground': 'accent',
  'editorSuggestWidget.focusHighlightForeground': 'accent',
  'diffEditor.insertedLineBackground': 'success-ground',
  'diffEditor.removedLineBackground': 'error-ground',
  'input.background': 'surface',
  'input.border': 'control-line',
  focusBorder: 'accent',
};

const styleToken = (name: string): string => getComputedStyle(document.documentElement).getPropertyValue(`--${name}`);

function applyTheme(): void {
  const canvas = document.createElement('canvas').getContext('2d');
  // Monaco takes six hex digits only, which is how a canvas spells a colour.
  const hex = (name: string): string => Object.assign(canvas ?? {}, { fillStyle: styleToken(name) }).fillStyle;
  editor.defineTheme('greenbar', {
    base: useApp.getState().theme === 'dark' ? 'vs-dark' : 'vs',
    inherit: true,
    rules: Object.entries(TEXT_STYLES).map(([colour, [name, fontStyle = '']]) => ({
      token: scopeOf(colour as Colour),
      foreground: hex(name),
      fontStyle,
    })),
    colors: Object.fromEntries(Object.entries(PART_COLOURS).map(([part, name]) => [part, hex(name)])),
  });
  editor.setTheme('greenbar');
}

export function followTheme(): void {
  applyTheme();
  useApp.subscribe(({ theme }, before) => theme !== before.theme && applyTheme());
}

export const SHARED_OPTIONS = {
  automaticLayout: true,
  // The text area works in every Chromium, and with every screen reader.
  editContext: false,
  minimap: { enabled: false },
  scrollBeyondLastLine: false,
  lineNumbersMinChars: 3,
  lineDecorationsWidth: 14,
  overviewRulerBorder: false,
  hideCursorInOverviewRuler: true,
  wrappingIndent: 'indent',
  scrollbar: { useShadows: false, verticalScrollbarSize: 12, horizontalScrollbarSize: 12 },
  padding: { top: 8, bottom: 8 },
  guides: { indentation: false },
  unusualLineTerminators: 'off',
} as const satisfies editor.IEditorOptions;

export function useTextOptions(): editor.IEditorOptions {
  const { editorFont, editorFontSize: fontSize } = useSettings();
  const wordWrap = useWrapsLines() ? 'on' : 'off';
  return useMemo(() => {
    const chosen = editorFont.split(',').map((name) => name.replace(/["'\\]/g, '').trim());
    return {
      wordWrap,
      fontSize,
      fontFamily: [...chosen.filter(Boolean).map((name) => `"${name}"`), styleToken('mono')].join(),
    };
  }, [editorFont, fontSize, wordWrap]);
}
