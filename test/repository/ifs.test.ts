import { describe, expect, it, onTestFinished } from 'vitest';
import { describeOdbc, run } from '../support/odbc';
import { contract } from './contract';
import { person } from './people';
import { standIn, text, type Release } from './stand-in';

function onRelease(release: Release, suite: (tools: ReturnType<typeof toolsFor>) => void) {
  describeOdbc('PostgreSQL', `the SQL services (${release})`, (db) => suite(toolsFor(db, release)));
}

function toolsFor(db: Parameters<typeof standIn>[0], release: Release) {
  const ibm = standIn(db, release);
  async function newServer() {
    const root = await ibm.newFolder();
    return {
      access: { repository: `ifs:${root}`, connect: ibm.connect },
      put: (name: string, content: string | Buffer) => ibm.put(`${root}/${name}`, content),
      get: (name: string) => ibm.get(`${root}/${name}`),
      remove: (name: string) => db.run('DELETE FROM ifs WHERE path = ?', text(`${root}/${name}`)),
      mark: (name: string, set: string) => db.run(`UPDATE ifs SET ${set} WHERE path = ?`, text(`${root}/${name}`)),
    };
  }
  /** The server ends the session just before the statement that `isNext` picks. */
  function dropBefore(isNext: (sql: string, values: unknown[]) => boolean) {
    onTestFinished(() => (ibm.onStatement = undefined));
    ibm.onStatement = async (sql, values, session) => {
      if (!isNext(sql, values)) return;
      ibm.onStatement = undefined;
      await run(session, 'SELECT pg_terminate_backend(pg_backend_pid())').catch(() => undefined);
    };
  }
  return { db, newServer, dropBefore };
}

onRelease('current', ({ db, newServer, dropBefore }) => {
  describe('the contract', () => contract(newServer));

  it('takes a missing row for no proof of a deletion, and heeds a returned errno', async () => {
    const server = await newServer();
    const ann = person(server.access);
    for (const name of ['hidden.sql', 'secret.sql', 'locked.sql']) await server.put(name, 'first');
    await ann.import();
    await server.mark('hidden.sql', 'unlisted = true');
    await server.mark('secret.sql', 'unlisted = true, denied = true');
    expect(await ann.states()).toEqual({ 'hidden.sql': 'same', 'secret.sql': 'skipped', 'locked.sql': 'same' });
    ann.put('locked.sql', 'mine');
    const { connect } = server.access;
    const connection = await connect();
    const execute: typeof connection.execute = async function* (request) {
      if (request.sql.includes("REPLACE => 'YES'")) await server.mark('locked.sql', 'denied = true');
      yield* connection.execute(request);
    };
    expect(await ann.export({ names: ['locked'], connect: async () => ({ ...connection, execute }) })).toEqual({
      'locked.sql': 'failed',
    });
    expect(await server.get('locked.sql')).toBe('first');
  });

  it('leaves the old version whole when the link drops amid a write', async () => {
    const server = await newServer();
    const ann = person(server.access);
    await server.put('a.sql', 'first');
    await ann.import();
    ann.put('a.sql', 'x'.repeat(50_000));
    dropBefore((sql) => sql.includes('APPEND'));
    expect(await ann.export()).toEqual({ stopped: expect.stringMatching(/^cannot reach the repository/) });
    expect(await server.get('a.sql')).toBe('first');
    expect(await ann.export()).toEqual({ 'a.sql': 'exported' });
  });

  it('says what to do on a system without the services', async () => {
    const ann = person((await newServer()).access);
    await db.run(`DELETE FROM services_info WHERE service_name = 'IFS_READ_BINARY'`);
    await expect(ann.import()).rejects.toThrow(/IFS_READ.*use SFTP/);
    await db.run(`INSERT INTO services_info VALUES ('IFS_READ_BINARY')`);
    await expect(ann.import({ connect: undefined })).rejects.toThrow(/not the demo/);
  });
});

onRelease('old', ({ newServer, dropBefore }) => {
  describe('the contract', () => contract(newServer));

  it('shows no deletion when the link drops between the two steps of a replacement', async () => {
    const server = await newServer();
    const [ann, bob] = [person(server.access), person(server.access)];
    await server.put('a.sql', 'first');
    for (const one of [ann, bob]) await one.import();
    ann.put('a.sql', 'second');
    let isAside = false;
    dropBefore((_, [command]) => (isAside ||= /RNM/.test(String(command))) && /MOV/.test(String(command)));
    expect(await ann.export()).toHaveProperty('stopped');
    expect([await server.get('a.sql'), await bob.import()]).toEqual([undefined, { 'a.sql': 'same' }]);
    expect([await bob.export(), await server.get('a.sql')]).toEqual([{ 'a.sql': 'same' }, 'first']);
    expect([await ann.export(), await server.get('a.sql')]).toEqual([{ 'a.sql': 'exported' }, 'second']);
  });
});

onRelease('without option 13', ({ newServer }) => {
  it('falls back on CL', async () => {
    const server = await newServer();
    const ann = person(server.access);
    for (const version of ['first', 'second']) {
      ann.put('a.sql', version);
      expect([await ann.export(), await server.get('a.sql')]).toEqual([{ 'a.sql': 'exported' }, version]);
    }
  });
});
