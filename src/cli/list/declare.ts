import type { DeclareCommand } from '../command';
import type { ListOptions } from './list-command';

export const declare: DeclareCommand = (program, perform) => {
  program
    .command('list')
    .description("list the library's scripts")
    .argument('[text]', 'only those with this in their name, description or text; * and ? are wildcards')
    .option('--uses <table>', 'only those that use this table: NAME, LIBRARY/NAME or LIBRARY.NAME')
    .option('--library <dir>', 'the folder of the scripts')
    .action((text: string | undefined, options: ListOptions) =>
      perform(async (console) => (await import('./list-command')).listCommand(text, options, console)),
    );
};
