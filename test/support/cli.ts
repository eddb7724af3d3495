import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { temporaryFolder } from './folders';

export const PROGRAM = resolve('bin/greenbar.js');

/** The built command line, with a home, a working folder and a folder for temporary files of its own. */
export function product(environment = {}) {
  const [folder, temporary] = [temporaryFolder(), temporaryFolder()];
  const home = join(folder, 'home');
  const env = { ...process.env, GREENBAR_HOME: home, TMPDIR: temporary, LC_ALL: 'C.UTF-8', ...environment };

  function startProgram(program: string, args: string[]) {
    const child = spawn(program, args, { cwd: folder, env });
    const output = { stdout: '', stderr: '' };
    child.stdout.setEncoding('utf8').on('data', (text) => (output.stdout += text));
    child.stderr.setEncoding('utf8').on('data', (text) => (output.stderr += text));
    const ended = once(child, 'close').then(([status]) => ({ status, ...output }));
    return { child, output, ended };
  }

  function write(name: string, content: string | Uint8Array) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
    return name;
  }

  const start = (...args: string[]) => startProgram(process.execPath, [PROGRAM, ...args]);
  const cli = (...args: string[]) => start(...args).ended;
  const run = (script: string | Uint8Array, ...args: string[]) => cli('run', write('case.sql', script), ...args);
  /** Runs a bash line in which `greenbar` is the product. */
  const shell = (line: string) =>
    startProgram('bash', ['-c', `program=$1; greenbar() { "$0" "$program" "$@"; }; ${line}`, process.execPath, PROGRAM])
      .ended;
  return { folder, home, temporary, env, write, start, startProgram, cli, run, shell };
}

/** A report's lines after its description and date. */
export const body = (report: string) => report.trimEnd().split('\n').slice(4);
