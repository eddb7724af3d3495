import { fork } from 'node:child_process';
import { once } from 'node:events';
import { expect } from 'vitest';
import { Supervisor } from '../../../../src/engine/window/process/supervisor';
import { say } from '../../../../src/i18n/say';
import { closeAfterFile } from '../../../support/closing';
import { temporaryFolder } from '../../../support/folders';

/** The built engine in a process of its own, as a host keeps it. `launch` is the bash that goes before its command. */
export function engineProcess({ home = temporaryFolder(), launch = 'exec' } = {}) {
  const temporary = temporaryFolder();
  let child;
  const supervisor = new Supervisor(
    (file, on) => {
      const execArgv = ['-c', `${launch} "$0" "$@"`, process.execPath];
      const env = { ...process.env, TMPDIR: temporary, LC_ALL: 'C.UTF-8' };
      child = fork(file, { execPath: 'bash', execArgv, env }).on('message', on.message).on('exit', on.exit);
      return { send: (message) => child.send(message, () => undefined), kill: () => child.kill('SIGKILL') };
    },
    { home },
  );
  closeAfterFile(supervisor);

  async function call(method: string, input = {}) {
    const { value, error } = await supervisor.relay(method, input);
    if (error) throw new Error(say(error.reason));
    return value;
  }

  /** Gives the run's state once `isThere` holds for it. */
  function until(run: string, isThere: (state) => unknown) {
    return new Promise((reached, failed) => {
      const look = (state) => state?.id === run && isThere(state) && (stop(), reached(state));
      const stop = supervisor.listen((event) => void look(event.run));
      call('run.state', { run }).then(look, failed);
    });
  }

  async function start(text: string, script = 'new:1') {
    const reply = await call('run.start', { script, text, typed: {} });
    expect(reply).toMatchObject({ kind: 'started' });
    return reply.run.id;
  }

  return {
    ...{ home, temporary, supervisor, call, start, until },
    pid: () => child.pid,
    kill: () => (child.kill('SIGKILL'), once(child, 'exit')),
    run: async (text: string, script?: string) => until(await start(text, script), ({ ended }) => ended),
    notices: async () => (await call('app.takeNotices')).map((notice) => say(notice)),
    /** A saved connection holds no password, so that goes in by the sign-on. */
    async connect(connectionString: string) {
      const definition = { kind: 'odbc', name: 'test', connectionString: connectionString.replace(/;PWD=[^;]*/, '') };
      await call('connection.save', { definition });
      await call('connection.use', { name: 'test' });
      await call('connection.signOn', { password: /PWD=([^;]*)/.exec(connectionString)?.[1], keep: false });
    },
  };
}
