import type { Connection } from '../../database/connection';
import { loadScript, locateScript } from '../../engine/load-script';

import { execute } from '../../engine/run/execute';
import { Run, type RunListener } from '../../engine/run/run';
import { isWorthKeeping, reportChunks, saveReport } from '../../engine/run/save-report';
import type { Settings } from '../../engine/settings';
import { msg } from '../../i18n/message';
import { UserError } from '../../i18n/user-error';
import { titleOf } from '../../library/script-names';
import type { FormatName } from '../../output/formats';
import { problem } from '../../script/problem';
import { knownLocale } from '../../values/locale';
import { placed, type Console } from '../console';
import { EXIT } from '../exit-status';
import { connector, type ConnectionOptions } from './connect';
import { chooseDestination, type Destination } from './destination';
import { answersFor } from './parameters';

export interface RunOptions extends ConnectionOptions {
  readonly param?: readonly string[];
  readonly format?: FormatName;
  readonly out?: string;
  readonly locale?: string;
  readonly greenBars: boolean;
}

function settingsFor({ locale: tag, greenBars }: RunOptions, settings: Settings): Settings {
  const locale = tag === undefined ? settings.locale : knownLocale(tag);
  if (locale) return { ...settings, locale, greenBars: greenBars && settings.greenBars };
  throw new UserError('input', msg('no locale {tag}; write it like en-US or cs-CZ', { tag: tag ?? '' }));
}

function listenerFor(file: string, destination: Destination, console: Console): RunListener {
  // A failure also stands in the report, and one terminal need not show it twice.
  const shownAnyway = !destination.file && process.stdout.isTTY && process.stderr.isTTY;
  return {
    warned: (warning) => console.tell(placed(file, warning)),
    finished({ statement, failure }) {
      if (failure && (!shownAnyway || statement.origin))
        console.tell(placed(file, problem('error', statement, failure)));
    },
  };
}

async function deliver(run: Run, { format, file }: Destination, console: Console, signal: AbortSignal): Promise<void> {
  const options = { warn: console.warn, signal };
  if (file === undefined) await console.print(await reportChunks(run, format, options), signal);
  else if (isWorthKeeping(run)) await saveReport(run, format, file, options);
  else console.complain(msg('{file} was not written, because the report is not complete', { file }));
}

async function runAndDeliver(
  run: Run,
  connect: (signal: AbortSignal) => Promise<Connection>,
  destination: Destination,
  console: Console,
): Promise<number> {
  const signal = console.catchInterrupts();
  const connection = await connect(signal);
  try {
    await execute(run, connection, signal).finally(() => connection.close());
    if (!signal.aborted) await deliver(run, destination, console, signal);
    console.tell(run.summary());
    signal.throwIfAborted();
    return run.failed ? EXIT.failed : EXIT.done;
  } finally {
    run.close();
  }
}

export async function runCommand(wanted: string, options: RunOptions, console: Console): Promise<number> {
  const settings = settingsFor(options, console.settings);
  const connect = await connector(options, console);
  const file = await locateScript(wanted, console.home);
  const destination = chooseDestination(options.out, options.format, file);

  const script = await loadScript(file, console.profile);
  for (const found of script.problems) console.tell(placed(file, found));
  if (script.problems.some(({ severity }) => severity === 'error')) return EXIT.badCall;

  const answers = await answersFor({ script, file, pairs: options.param ?? [], settings }, console);
  if (!answers) return EXIT.badCall;

  const input = { name: titleOf(file), script, statements: script.statements, answers, settings };
  return runAndDeliver(new Run(input, listenerFor(file, destination, console)), connect, destination, console);
}
