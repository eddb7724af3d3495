import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect } from 'vitest';
import { dispatch } from '../../src/engine/window/api/dispatch';
import { Engine } from '../../src/engine/window/engine';
import { say } from '../../src/i18n/say';
import { closeAfterFile } from './closing';
import { temporaryFolder } from './folders';

/** An engine in this process, called as a window calls it. It is closed when the file's tests are done. */
export function startEngine({ scripts = {}, home = temporaryFolder(), role = undefined } = {}) {
  const library = join(home, 'library');
  const write = (name, text) => {
    mkdirSync(dirname(join(library, name)), { recursive: true });
    writeFileSync(join(library, name), text);
  };
  for (const [name, text] of Object.entries(scripts)) write(name, text);
  const events = [];
  const engine = new Engine({ home, role }, (event) => events.push(event));
  engine.profile.settings = { ...engine.profile.settings, language: 'en', locale: 'en-US' };
  closeAfterFile(engine);

  const throughJson = (value) => JSON.parse(JSON.stringify(value));
  async function call(method, input = {}, caller = 'window') {
    const { value, error } = throughJson(await dispatch(engine, { caller, method, input: throughJson(input) }));
    if (error) throw Object.assign(new Error(say(error.reason)), { code: error.code });
    return value;
  }

  /** Runs a script to its end and gives the run's state. */
  async function run(script, more = {}) {
    const reply = await call('run.start', { script, typed: {}, ...more });
    expect(reply).toMatchObject({ kind: 'started' });
    const state = () => call('run.state', { run: reply.run.id });
    await expect.poll(async () => (await state()).ended, { timeout: 100_000 }).toBeDefined();
    return state();
  }
  return { engine, home, library, events, write, call, run };
}
