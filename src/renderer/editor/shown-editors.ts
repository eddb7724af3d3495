import type { editor } from 'monaco-editor/editor';
import { create } from 'zustand';
import { changeTab } from '../state/tabs';
import { loadText } from './documents';

export type Editor = editor.IStandaloneCodeEditor;

/** By the tab's id. */
export const useShownEditors = create<Readonly<Partial<Record<string, Editor>>>>(() => ({}));

export const useWrapsLines = create<boolean>(() => false);

/** Gives the tab's editor once it is there, with the focus in it. */
export async function showEditor(tabId: string): Promise<Editor> {
  changeTab(tabId, { editing: true });
  await loadText(tabId);
  return new Promise((resolve) => {
    const look = (): void => {
      const shown = useShownEditors.getState()[tabId];
      if (!shown) return;
      stop();
      shown.focus();
      resolve(shown);
    };
    const stop = useShownEditors.subscribe(look);
    look();
  });
}

/** One of Monaco's own actions, such as `editor.action.formatDocument`. */
export async function runEditorAction(tabId: string, action: string): Promise<void> {
  await (await showEditor(tabId)).getAction(action)?.run();
}
