import type { DeclareCommand } from '../command';
import type { CheckOptions } from './check-command';

export const declare: DeclareCommand = (program, perform) => {
  program
    .command('check')
    .description("list scripts' problems, without a database")
    .argument('<file-or-folder...>')
    .option('--json', "print each script's statements, parameters and problems as JSON")
    .action((paths: string[], options: CheckOptions) =>
      perform(async (console) => (await import('./check-command')).checkCommand(paths, options, console)),
    );
};
