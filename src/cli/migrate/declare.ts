import type { DeclareCommand } from '../command';
import type { MigrateCommandOptions } from './migrate-command';

export const declare: DeclareCommand = (program, perform) => {
  program
    .command('migrate')
    .description('take over the scripts and settings of IBMiSqlScripts')
    .argument('<folder>', 'the folder that holds scriptfiles and paramfiles; it is only read')
    .option('--library <dir>', 'the folder of the local scripts')
    .option('--force', 'also replace the settings and the repository that are chosen here')
    .option('--json', 'print the result as JSON')
    .action((folder: string, options: MigrateCommandOptions) =>
      perform(async (console) => (await import('./migrate-command')).migrateCommand(folder, options, console)),
    );
};
