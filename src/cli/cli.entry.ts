import { hideSecrets, holdsSecret } from '../engine/connections/hide-secrets';
import { main } from './main';

const args = process.argv.slice(2);
// The title takes the place of the command line in what `ps` shows to other users. On Windows it is only the console's.
if (process.platform !== 'win32' && args.some(holdsSecret))
  process.title = ['greenbar', ...args.map(hideSecrets)].join(' ');

void main(args).then((status) => {
  process.exitCode = status;
});
