import { readFile } from 'node:fs/promises';
import { clearLine, cursorTo } from 'node:readline';
import { createInterface } from 'node:readline/promises';
import type { HostKey } from '../../engine/repository/host-keys';
import type { TransferOptions } from '../../engine/repository/options';
import { msg, type Message } from '../../i18n/message';
import type { Progress } from '../../library/repository/pair';
import { printable } from '../../values/display-text';
import type { Console } from '../console';
import { connector, type ConnectionOptions } from '../run/connect';

export interface RepoOptions extends ConnectionOptions {
  readonly library?: string;
  readonly repository?: string;
  readonly force?: boolean;
  readonly verify?: boolean;
  readonly json?: boolean;
  readonly identity?: string;
  readonly hostKey?: string;
  readonly acceptNewHostKey?: boolean;
  readonly passwordFile?: string;
  readonly rememberPassword?: boolean;
  readonly local?: boolean;
  readonly yes?: boolean;
  readonly reset?: boolean;
}

export const canAsk = (): boolean => process.stdin.isTTY && process.stderr.isTTY;

export async function askYesOrNo(question: Message, console: Console): Promise<boolean> {
  const terminal = createInterface({ input: process.stdin, output: process.stderr });
  terminal.on('SIGINT', () => terminal.close());
  terminal.setPrompt(`${printable(console.say(msg('{question} [y/N]', { question })))} `);
  terminal.prompt();
  const line = await terminal[Symbol.asyncIterator]().next();
  terminal.close();
  return !line.done && /^\s*(y|yes|a|ano)\s*$/i.test(line.value);
}

/** One line on a terminal, which the last call takes away. */
function showProgress({ step, done, total }: Progress, console: Console): void {
  const values = { done, total };
  const line = step === 'checking' ? msg('Checking {done} of {total}', values) : msg('{done} of {total} done', values);
  cursorTo(process.stderr, 0);
  if (done < total) process.stderr.write(console.say(line));
  clearLine(process.stderr, 1);
}

/** The engine's options for a command. From here on, Ctrl-C ends the work between two scripts. */
export async function accessFor(options: RepoOptions, console: Console): Promise<TransferOptions> {
  const { library, repository, force, verify, identity, hostKey, rememberPassword, passwordFile } = options;
  const signal = console.catchInterrupts();
  const acceptHostKey = async ({ server, fingerprint }: HostKey): Promise<boolean> => {
    if (options.acceptNewHostKey) return true;
    const question = msg('{server} is new. Is {fingerprint} its host key?', { server, fingerprint });
    return canAsk() && askYesOrNo(question, console);
  };
  return {
    ...{ library, repository, force, verify, identity, hostKey, rememberPassword, signal, acceptHostKey },
    password: passwordFile && (await readFile(passwordFile, 'utf8')),
    connect: async (name) => {
      const connection = options.connection ?? (options.odbc === undefined ? name : undefined);
      return (await connector({ ...options, connection }, console))(signal);
    },
    onProgress: process.stderr.isTTY ? (progress) => showProgress(progress, console) : undefined,
  };
}
