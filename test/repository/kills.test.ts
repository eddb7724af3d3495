import { mkdirSync, watch } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { product } from '../support/cli';
import { temporaryFolder } from '../support/folders';
import { describeWith } from '../support/needs';
import { HAS_SSHD, NEEDS_SSHD, startSshd, type Sshd } from '../support/sshd';
import { filesIn, person, withoutOwnCredentials } from './people';

const SEED = Number(process.env.GREENBAR_TEST_SEED ?? 4);
const FEW = ['a.sql', 'b.sql', 'c.sql', 'Sales/d.sql', 'Sales/e.sql'];
/** An import fetches eight at once, so the server can be killed between two scripts only if there are more. */
const MANY = [...FEW, ...Array.from({ length: 27 }, (_, at) => `More/${at}.sql`)];
/** Fewer than the changes that a whole transfer makes to the work folder. */
const MOST_EVENTS = 18;

withoutOwnCredentials();

describeWith(NEEDS_SSHD, HAS_SSHD, 'killed at random points of a transfer, 100 times in all', () => {
  let sshd: Sshd;
  beforeAll(async () => void (sshd = await startSshd()));
  afterAll(() => sshd.stop());

  it.each([
    ['process', 'export', 'folder', 20],
    ['process', 'import', 'folder', 20],
    ['process', 'export', 'sftp', 10],
    ['server', 'export', 'sftp', 35],
    ['server', 'import', 'sftp', 15],
  ] as const)('the %s, in an %s over %s, %i times', { timeout: 600_000 }, async (victim, way, transport, times) => {
    const names = victim === 'server' && way === 'import' ? MANY : FEW;
    const server = filesIn(temporaryFolder());
    const repository = transport === 'sftp' ? sshd.url(server.folder) : server.folder;
    const { identity, hostKey } = sshd;
    const ann = person({ repository, identity, hostKey });
    const [source, target, archive] = way === 'export' ? [ann, server, '.greenbar/history'] : [server, ann, '.trash'];
    const work = join(target.folder, '.greenbar/work');
    const { start } = product({ GREENBAR_IDENTITY: identity });

    /** True if the kill came before the transfer's end. */
    async function transferAndKill(afterEvents: number) {
      let kill: () => unknown;
      let killed: unknown;
      mkdirSync(work, { recursive: true });
      const watcher = watch(work, () => afterEvents-- === 0 && (killed = kill()));
      try {
        if (victim === 'process') {
          const where = ['--library', ann.folder, '--repository', repository, '--host-key', hostKey];
          const { child, ended } = start('repo', way, ...where);
          kill = () => child.kill('SIGKILL');
          const { status, stdout, stderr } = await ended;
          if (status !== null) expect(status, stdout + stderr).toBe(0);
          return status === null;
        }
        kill = () => sshd.kill().then(sshd.start);
        const { stopped, ...scripts } = await ann[way]();
        for (const outcome of Object.values(scripts)) expect(outcome).toBe(`${way}ed`);
        return stopped !== undefined;
      } finally {
        watcher.close();
        await killed;
      }
    }

    const written = new Map(names.map((name) => [name, new Set<string | undefined>([undefined])]));
    const arrived = new Set<string>();
    const points = fc.sample(fc.noBias(fc.nat(MOST_EVENTS)), { seed: SEED + times, numRuns: times * 20 });
    let [kills, partial] = [0, 0];
    for (const [round, point] of points.entries()) {
      const text = (name: string) => `--${name} of round ${round}\n`.repeat(name === 'c.sql' ? 15_000 : 20 + round);
      for (const name of names) {
        source.put(name, text(name));
        written.get(name)?.add(text(name));
      }
      // On a busy machine a kill may come too late, so every other one is aimed at the start.
      const wasKilled = await transferAndKill(round > times * 3 && round % 2 ? 0 : point);

      const place = `seed ${SEED}, round ${round}`;
      const now = names.map((name) => target.get(name));
      for (const [at, name] of names.entries()) {
        expect(source.get(name) === text(name), `${place}: the source of ${name} changed`).toBe(true);
        expect(written.get(name)?.has(now[at]), `${place}: ${name} is torn`).toBe(true);
        if (now[at] !== undefined) written.get(name)?.delete(undefined);
      }
      for (const version of now) if (version) arrived.add(version);
      const kept = new Set([...now, ...target.all(archive)]);
      expect([...arrived].filter((version) => !kept.has(version)).length, `${place}: versions are lost`).toBe(0);
      if (wasKilled && names.some((name, at) => now[at] !== text(name))) partial++;
      if (wasKilled && ++kills === times) break;
    }
    expect(kills).toBe(times);
    expect(partial).toBeGreaterThan(0);

    await ann[way]();
    expect(Object.values(await ann.states({ verify: true }))).toEqual(names.map(() => 'same'));
    for (const name of names) expect(target.get(name) === source.get(name)).toBe(true);
    if (way === 'export')
      expect(server.all(archive).every((old) => [...written.values()].some((all) => all.has(old)))).toBe(true);
    expect(ann.notices).toEqual([]);
  });
});
