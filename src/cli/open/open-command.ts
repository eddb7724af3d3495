import { msg, type Message } from '../../i18n/message';
import type { Console } from '../console';
import { givenFiles } from '../serve/given-files';
import { serveCommand } from '../serve/serve-command';
import { findElectron } from './find-electron';
import { installElectron } from './install-electron';
import { runElectron } from './run-electron';

export interface OpenOptions {
  readonly install?: true;
}

function hasDisplay(): boolean {
  return ['win32', 'darwin'].includes(process.platform) || Boolean(process.env.DISPLAY || process.env.WAYLAND_DISPLAY);
}

/** The exit status, or why there can be no window of our own. */
async function tryDesktop(
  files: readonly string[],
  { install }: OpenOptions,
  console: Console,
  signal: AbortSignal,
): Promise<number | Message> {
  const fault = install && !findElectron() ? await installElectron(console.tell, signal) : undefined;
  if (fault) return msg('Electron could not be downloaded ({fault})', { fault });
  const electron = findElectron();
  if (!electron) return msg('Electron is not installed');
  if (!hasDisplay()) return msg('There is no display for Electron');
  return runElectron(electron, [`--role=${console.profile.role}`, '--', ...files], signal);
}

export async function openCommand(files: readonly string[], options: OpenOptions, console: Console): Promise<number> {
  const signal = console.catchInterrupts();
  const outcome = await tryDesktop(await givenFiles(files), options, console, signal);
  if (typeof outcome === 'number') return outcome;
  signal.throwIfAborted();
  console.tell(msg('{cause}, so Greenbar opens in your browser.', { cause: outcome }));
  return serveCommand(files, { open: true }, console);
}
