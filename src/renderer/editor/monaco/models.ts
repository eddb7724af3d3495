import { editor, Range } from 'monaco-editor/editor';
import { scriptTab, useTabs } from '../../state/tabs';
import { documentOf, setText } from '../documents';
import { textEdits } from '../text-edits';
import { LANGUAGE } from './language';

interface Held {
  readonly model: editor.ITextModel;
  /** The text that the model and its tab last agreed on. */
  text: string;
  view?: editor.ICodeEditorViewState | null;
}

/** By the tab's id. A model outlives its editor, so that undo and the cursor survive hiding it. */
const held = new Map<string, Held>();

export const rangeIn = (model: editor.ITextModel, start: number, end: number): Range =>
  Range.fromPositions(model.getPositionAt(start), model.getPositionAt(end));

export function createModel(text: string): editor.ITextModel {
  const model = editor.createModel(text, LANGUAGE);
  // Offsets must be those of the engine, on Windows too.
  model.setEOL(editor.EndOfLineSequence.LF);
  model.updateOptions({ tabSize: 8, indentSize: 2, insertSpaces: true, trimAutoWhitespace: true });
  return model;
}

function changeTo(model: editor.ITextModel, after: string): void {
  const edits = textEdits(model.getValue(), after).map(({ start, end, text }) => ({
    range: rangeIn(model, start, end),
    text,
  }));
  model.pushStackElement();
  model.pushEditOperations(null, edits, () => null);
  model.pushStackElement();
}

export function heldFor(tabId: string): Held {
  const known = held.get(tabId);
  if (known) return known;
  const text = scriptTab(tabId)?.text ?? '';
  const [first, ...later] = [...(documentOf(tabId).earlier ?? []), text];
  const entry: Held = { model: createModel(first), text };
  for (const step of later) changeTo(entry.model, step);
  entry.model.onDidChangeContent(() => setText(tabId, (entry.text = entry.model.getValue())));
  held.set(tabId, entry);
  return entry;
}

export const modelOf = (tabId: string): editor.ITextModel => heldFor(tabId).model;

export const tabIdOf = (model: editor.ITextModel): string | undefined =>
  [...held].find(([, entry]) => entry.model === model)?.[0];

/** Whoever changes a tab's text changes its model. */
export function followTexts(): void {
  useTabs.subscribe(() => {
    for (const [tabId, entry] of held) {
      const text = scriptTab(tabId)?.text;
      if (text === undefined) {
        held.delete(tabId);
        // Its editor goes first.
        setTimeout(() => entry.model.dispose());
      } else if (text !== entry.text) {
        changeTo(entry.model, (entry.text = text));
      }
    }
  });
}
