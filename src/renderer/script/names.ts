import { titleOf, type ScriptId } from '../../script/script-id';

/** Nothing, where the description would only repeat the title beside it. */
export function descriptionBeside(script: ScriptId, description = ''): string {
  return description.trim().toLowerCase() === titleOf(script).toLowerCase() ? '' : description;
}

export const withoutEnding = (name: string): string => name.replace(/\.sql$/i, '');
