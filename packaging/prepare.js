// npm's `prepare` step: the build, and the repairs that `npm install -g git+…` needs.
//
// To prepare a clone, npm runs `npm install` in it, which wrongly inherits `--global`. So the clone gets no tools, and
// a link to it, soon to dangle, displaces the very folder that is being installed. npm then packs the clone, which runs
// this step a second time.
import { execSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, realpathSync, renameSync, rmSync } from 'node:fs';
import { dirname, join } from 'node:path';

const npm = (command) => execSync(`npm ${command} --global=false --location=project --prefix=.`, { stdio: 'inherit' });

function displacedFolder() {
  const { _PACOTE_NO_PREPARE_: isClone, npm_config_global_prefix: prefix } = process.env;
  if (!isClone || !prefix) return undefined;
  const folder = join(prefix, process.platform === 'win32' ? '' : 'lib', 'node_modules', 'greenbar');
  return existsSync(folder) && realpathSync(folder) === realpathSync('.') ? folder : undefined;
}

function putBack(folder) {
  const setAside = readdirSync(dirname(folder)).find((name) => name.startsWith('.greenbar-'));
  rmSync(folder);
  if (setAside) renameSync(join(dirname(folder), setAside), folder);
  else mkdirSync(folder);
}

/** npm was unpacking the dependencies while their folder was away, and passes over the files that it lost. */
function refill(folder) {
  const { packages } = JSON.parse(readFileSync('package-lock.json', 'utf8'));
  rmSync(join(folder, 'node_modules'), { recursive: true, force: true });
  for (const [path, { dev }] of Object.entries(packages))
    if (path && !dev && existsSync(path)) cpSync(path, join(folder, path), { recursive: true });
}

const displaced = displacedFolder();
if (displaced) putBack(displaced);
if (!existsSync('node_modules/electron-vite')) npm('ci --include=dev --ignore-scripts --no-audit --no-fund');
if (displaced) refill(displaced);
else npm('run build');
