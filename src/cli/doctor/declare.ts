import type { DeclareCommand } from '../command';
import { withConnectionOptions, type ConnectionOptions } from '../run/connect';

export const declare: DeclareCommand = (program, perform) => {
  withConnectionOptions(program.command('doctor'))
    .description('check drivers, connection and repository, and say what to do about each')
    .action((options: ConnectionOptions) =>
      perform(async (console) => (await import('./doctor-command')).doctorCommand(options, console)),
    );
};
