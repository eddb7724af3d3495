import { spawnSync } from 'node:child_process';
import { packageFile } from '../system/package-files';
import { readArguments } from './arguments';
import { startShell } from './start-shell';

// Whoever started the app may have gone, and taken the other end of these along.
for (const stream of [process.stdout, process.stderr]) stream.on('error', () => undefined);

const request = readArguments(process.argv.slice(1), process.defaultApp);
if (request.kind === 'window') startShell(request);
else {
  // Before Chromium looks for a display, so that this also works where there is none.
  const { status } = spawnSync(process.execPath, [packageFile('dist', 'main', 'cli.cjs'), ...request.args], {
    env: { ...process.env, ELECTRON_RUN_AS_NODE: '1' },
    stdio: 'inherit',
  });
  process.exit(status ?? 1);
}
