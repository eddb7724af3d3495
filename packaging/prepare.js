// npm's `prepare` step: builds, also in the clone that `npm install -g git+…` makes.
import { execSync } from 'node:child_process';
import { existsSync, lstatSync, readdirSync, realpathSync, renameSync, rmSync, mkdirSync } from 'node:fs';
import { join } from 'node:path';

const run = (command) => execSync(command, { stdio: ['ignore', 'inherit', 'inherit'] });

/**
 * To prepare a clone, npm runs `npm install` in it, which wrongly inherits `--global`. That sets the folder being
 * installed aside and puts a link to the short-lived clone in its place. This puts the folder back.
 */
function undoGlobalLink() {
  const modules = join(process.env.npm_config_global_prefix, process.platform === 'win32' ? '' : 'lib', 'node_modules');
  const installed = join(modules, 'greenbar');
  if (!existsSync(installed) || !lstatSync(installed).isSymbolicLink()) return;
  if (realpathSync(installed) !== realpathSync('.')) return;
  const setAside = readdirSync(modules).find((name) => name.startsWith('.greenbar-'));
  rmSync(installed);
  if (setAside) renameSync(join(modules, setAside), installed);
  else mkdirSync(installed);
}

if (process.env._PACOTE_NO_PREPARE_ && process.env.npm_config_global_prefix) undoGlobalLink();
// The same slip leaves the clone without the tools that build it.
if (!existsSync('node_modules/electron-vite'))
  run('npm ci --global=false --location=project --prefix=. --include=dev --ignore-scripts --no-audit --no-fund');
run('npm run build --global=false --location=project --prefix=.');
