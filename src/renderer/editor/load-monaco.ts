import { useApp } from '../state/app';

type Monaco = typeof import('./monaco/setup');

let loading: Promise<Monaco> | undefined;

/** The only way into `monaco/`. Monaco reads its own words as it loads, so it keeps the language of that moment. */
export function loadMonaco(): Promise<Monaco> {
  const load = async (): Promise<Monaco> => {
    if (useApp.getState().settings.language === 'cs') await import('monaco-editor/nls/lang/cs');
    return import('./monaco/setup');
  };
  return (loading ??= load());
}
