import './styles/tokens.css';
import './styles/base.css';
import './styles/controls.css';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { reasonOf } from '../i18n/user-error';
import { App } from './frame/app';
import { startApp } from './state/app';
import { loadConnections } from './state/connections';
import { followEngine } from './state/follow-engine';
import { toast } from './ui/toasts';
import { words } from './ui/words';

const root = createRoot(document.getElementById('root') ?? document.body);

// An action that fails says why, also where nobody has waited for it.
window.addEventListener('unhandledrejection', (event) => {
  const reason: unknown = event.reason;
  if (!(reason instanceof Error && reason.name === 'Canceled')) toast(reasonOf(reason), { tone: 'error' });
});

Promise.all([startApp(), loadConnections()]).then(
  () => {
    followEngine();
    // At once, so that the shortcuts work as soon as the window shows.
    flushSync(() => root.render(<App />));
  },
  (error: unknown) => root.render(<p role="alert">{words(reasonOf(error))}</p>),
);
