import { accessSync, constants, existsSync, realpathSync, statSync } from 'node:fs';
import { dirname } from 'node:path';
import { msg } from '../../i18n/message';
import { UserError } from '../../i18n/user-error';
import { FORMAT_NAMES, formatOfFile, FORMATS, type FormatName } from '../../output/formats';
import { fileError } from '../../system/file-error';

export interface Destination {
  readonly format: FormatName;
  /** None for standard output. */
  readonly file?: string;
}

function checkWritable(file: string, script: string): void {
  try {
    const existing = existsSync(file) ? statSync(file) : undefined;
    if (existing?.isDirectory()) throw Object.assign(new Error(), { code: 'EISDIR' });
    if (existing?.isFile() && realpathSync(file) === realpathSync(script)) {
      throw new UserError('input', msg('{file} is the script itself; name another file', { file }));
    }
    accessSync(existing ? file : dirname(file), constants.W_OK);
  } catch (error) {
    throw fileError(error, 'write', file, 'input');
  }
}

/** Settled before the script runs, since a script may change data and must not be run twice for a slip here. */
export function chooseDestination(
  file: string | undefined,
  given: FormatName | undefined,
  script: string,
): Destination {
  if (file === undefined) {
    const format = given ?? 'text';
    if (!FORMATS[format].binary || !process.stdout.isTTY) return { format };
    throw new UserError('input', msg('a terminal cannot show {format}; add --out FILE', { format }));
  }
  checkWritable(file, script);
  const format = given ?? formatOfFile(file);
  if (format) return { format, file };
  const endings = FORMAT_NAMES.map((name) => FORMATS[name].extension).join(', ');
  throw new UserError(
    'input',
    msg('{file} does not tell its format; end it in {endings} or add --format', { file, endings }),
  );
}
