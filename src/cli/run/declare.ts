import { Option } from 'commander';
import { FORMAT_NAMES } from '../../output/formats';
import { collect, type DeclareCommand } from '../command';
import { withConnectionOptions } from './connect';
import type { RunOptions } from './run-command';

export const declare: DeclareCommand = (program, perform) => {
  withConnectionOptions(program.command('run'))
    .description('run a script and print its report')
    .argument('<script>', 'a path, or a name in the library')

    .option('--param <key=value>', "a parameter's value, by its name or number; may be repeated", collect)
    .addOption(new Option('--format <format>', 'default: by the ending of --out, else text').choices(FORMAT_NAMES))
    .option('--out <file>', 'write the report to this file, whole or not at all')
    .option('--locale <tag>', 'how numbers and dates are written, such as en-US or cs-CZ')
    .option('--no-green-bars', 'leave the bars out of a PDF')
    .action((script: string, options: RunOptions) =>
      perform(async (console) => (await import('./run-command')).runCommand(script, options, console)),
    );
};
