import { cpSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it, onTestFinished, vi } from 'vitest';
import { openDemo } from '../../src/database/demo/open-demo';
import { connectionsFile, policyConnections } from '../../src/engine/core/connections/connections-file';
import { allJobs } from '../../src/engine/core/jobs/job';
import { recordedRuns } from '../../src/engine/core/jobs/job-log';
import { Refusals } from '../../src/engine/core/jobs/refusals';
import { allMailings } from '../../src/engine/core/mail/outbox';
import { mailSetup } from '../../src/engine/core/mail/setup';
import { migrationFile } from '../../src/engine/core/migrate/record';
import { chooseRepository, repositoryInUse } from '../../src/engine/core/repository/choice';
import { confirmedKey, rememberKey } from '../../src/engine/core/repository/host-keys';
import { repositoryStatus } from '../../src/engine/core/repository/status';
import { exportScripts } from '../../src/engine/core/repository/transfer';
import { listVersions } from '../../src/engine/core/repository/versions';
import { History } from '../../src/engine/window/history/history';
import { say } from '../../src/i18n/say';
import { parseWhere } from '../../src/repository/transports/where';
import { windowStateFile } from '../../src/main/window-bounds';
import { filesIn } from '../repository/people';
import { product } from '../support/cli';
import { startEngine } from '../support/engine';
import { temporaryFolder } from '../support/folders';
import { describeWithMail } from '../support/mail-server';

/** What each release wrote. Later releases must open it, so it is never edited. */
const [FIRST, LATEST] = ['test/fixtures/release-0.1', 'test/fixtures/release-0.2'];
const WHERE = 'sftp://CLERK@ibmi.example/home/scripts';
const MEMORY = 'library/.greenbar/repository-2a97516c354b6884.json';
const JOB_LOG = 'jobs/c4defb4198a0/log.json';

const json = (name: string, release = FIRST) => JSON.parse(readFileSync(join(release, name), 'utf8'));
const contentOf = (name: string, release = FIRST) =>
  Object.fromEntries(Object.entries(json(`home/${name}`, release)).slice(1));

function copyOfHome(release = FIRST) {
  const home = temporaryFolder();
  cpSync(join(release, 'home'), home, { recursive: true });
  return filesIn(home);
}

function withPolicy(path: string) {
  vi.stubEnv('GREENBAR_POLICY', path);
  onTestFinished(() => void vi.unstubAllEnvs());
  return startEngine().engine;
}

/** Opens the files that every release has written. Each fixture's home has the same script, server and draft. */
async function openHome(release: string, remembered: object, trashId: string) {
  const home = copyOfHome(release);
  const { engine, call } = startEngine({ home: home.folder });
  const { profile } = engine;
  expect(await profile.changeSettings({})).toMatchObject(contentOf('settings.json', release));
  expect(connectionsFile(profile).read()).toMatchObject(contentOf('connections.json', release));
  expect(migrationFile(profile).read()).toMatchObject(contentOf('migration.json', release));
  expect(windowStateFile(home.folder, profile.notify).read()).toMatchObject(contentOf('window.json', release));
  expect(repositoryInUse(profile)).toMatchObject({ where: WHERE, source: 'chosen' });
  expect(confirmedKey(profile, parseWhere(WHERE))).toBe(`SHA256:${'A'.repeat(43)}`);
  const library = await call('library.list');
  expect((await call('script.describe', { script: 'Sales.sql' })).remembered).toEqual(remembered);
  expect(await call('history.list')).toMatchObject({
    entries: json('home/history.json', release).runs,
    withReport: ['Sales.sql'],
  });
  expect(await call('drafts.take')).toMatchObject([json('home/drafts/0123456789abcdef.json', release).draft]);

  await chooseRepository(profile);
  // Only the library's memory of the last common version tells this from a conflict.
  home.put('library/Sales.sql', 'VALUES 3');
  const { scripts: states } = await repositoryStatus(profile, {});
  expect((await listVersions(profile, 'Sales')).versions).toMatchObject([
    { number: 1, event: 'replaced', who: 'CLERK@pc' },
  ]);
  expect(await call('editing.restore', { id: trashId })).toBe('Old.sql');
  return { engine, call, library, states };
}

it('opens all of a home from release 0.1', async () => {
  const remembered = { LEAST: '1234,50', CODES: 'A; B' };
  const { engine, library, states } = await openHome(FIRST, remembered, '20261221T154933499Z-026c289d');
  expect(library).toMatchObject({ scripts: [{ name: 'Sales.sql' }], favourites: ['Sales.sql'] });
  expect(states).toMatchObject([{ name: 'Sales.sql', state: 'changed-here' }]);
  expect(engine.notices).toEqual([]);
});

it('opens all of a home from release 0.2', async () => {
  const remembered = { LEAST: '1234,50', CODES: 'A; B', SINCE: '2026-03-01' };
  const { engine, call, library, states } = await openHome(LATEST, remembered, '20261224T222708343Z-71176404');
  const { profile } = engine;
  expect(library).toMatchObject({
    scripts: [{ name: 'Sales.sql' }, { name: 'Statements.sql' }],
    pictures: ['Logo.png'],
    favourites: ['Sales.sql'],
    savedAnswers: [
      { script: 'Sales.sql', name: 'Last week', values: { LEAST: '1234.50', CODES: ['A', 'B'], SINCE: '*TODAY-7' } },
    ],
  });
  expect(await call('pictures.read', { name: 'Logo.png' })).toMatchObject({ width: 1, height: 1 });
  expect(Object.fromEntries(states.map(({ name, state }) => [name, state]))).toEqual({
    'Logo.png': 'same',
    'Sales.sql': 'changed-here',
    'Statements.sql': 'same',
  });
  expect(await call('habits.tabs')).toEqual(['Statements.sql', 'Sales.sql']);
  expect(await call('habits.pageSetups')).toEqual({ 'Sales.sql': { paper: 'A4', fontSize: 8, landscape: true } });
  expect(await call('view.zoom')).toBe(1.25);

  const jobs = allJobs(profile);
  expect(jobs).toEqual(json('home/jobs.json', LATEST).jobs);
  const runs = recordedRuns(profile, jobs[0]);
  expect(runs).toEqual(json(`home/${JOB_LOG}`, LATEST).runs);
  expect(runs.map(({ outcome, messages }) => [outcome, say(messages[0])])).toEqual([
    ['stopped', 'the mail server refused the password of reports: 535 Incorrect authentication data'],
    ['done', '1 statement done, 1 row.'],
  ]);
  const isRefused = (password: string) => new Refusals(profile).has('REPORTS@smtp:127.0.0.1:35999', password);
  expect(['stale', 'another'].map(isRefused)).toEqual([true, false]);

  expect(mailSetup(profile)).toMatchObject({
    server: { host: 'mail.example.com', port: 587, user: 'reports' },
    from: { name: 'Reports', address: 'reports@example.com' },
  });
  const mailings = allMailings(profile).map(({ isOpen, lines }) => ({
    isOpen,
    lines: lines.map(({ to, state, reason }) => [to, state, reason && say(reason)]),
  }));
  expect(mailings).toEqual([
    { isOpen: false, lines: [['boss@example.com', 'sent', undefined]] },
    {
      isOpen: true,
      lines: [
        ['c1@example.com', 'sent', undefined],
        ['c2@example.com', 'refused', 'the mail server refused it: 550 no such mailbox'],
        ['c3@example.com', 'waiting', 'the mail server has put it off: 451 try again later'],
      ],
    },
  ]);
  expect(engine.notices).toEqual([]);
});

describeWithMail('a mailing that release 0.2 left unfinished', (server) => {
  it('is sent to those who lack it, and to nobody else', async () => {
    const { cli } = product({ GREENBAR_HOME: copyOfHome(LATEST).folder });
    await cli('mail', 'use', server.url(), '--from', 'reports@example.com');
    expect(await cli('mail', 'resume')).toMatchObject({ status: 0 });
    const mails = await server.take();
    expect(mails.map(({ recipient, subject, files }) => [recipient, subject, String(Object.values(files))])).toEqual([
      ['c2@example.com', 'Statement 2', '\ufeffCUSTNO;EMAIL\r\n2;c2@example.com\r\n'],
      ['c3@example.com', 'Statement 3', '\ufeffCUSTNO;EMAIL\r\n3;c3@example.com\r\n'],
    ]);
  });
});

/** Each source file that reads a stored format, and its file in the latest fixture. */
const READERS = {
  'engine/core/connections/connections-file.ts': 'home/connections.json',
  'engine/core/jobs/job-log.ts': `home/${JOB_LOG}`,
  'engine/core/jobs/job.ts': 'home/jobs.json',
  'engine/core/jobs/refusals.ts': 'home/jobs/refusals.json',
  'engine/core/mail/mailing.ts': 'home/outbox/2d00aa4e/mailing.json',
  'engine/core/migrate/record.ts': 'home/migration.json',
  'engine/core/profile/policy.ts': 'policy.json',
  'engine/core/profile/settings.ts': 'home/settings.json',
  'engine/core/repository/choice.ts': 'home/repository.json',
  'engine/core/repository/host-keys.ts': 'home/host-keys.json',
  'engine/core/repository/out-of-date.ts': `home/${MEMORY}`,
  'engine/window/editing/drafts.ts': 'home/drafts/0123456789abcdef.json',
  'engine/window/history/history.ts': 'home/history.json',
  'engine/window/library/user-preferences.ts': 'home/habits.json',
  'main/window-bounds.ts': 'home/window.json',
  'repository/sync/central.ts': 'home/demo-repository/.greenbar/format.json',
  'repository/sync/memory.ts': `home/${MEMORY}`,
};

it('has a file in the latest fixture for every stored format', () => {
  const readers = readdirSync('src', { recursive: true })
    .map((name) => name.replaceAll('\\', '/'))
    .filter((name) => name.endsWith('.ts') && name !== 'system/stored-file.ts')
    .filter((name) => /\b(new StoredFile|parseStored)[(<]/.test(readFileSync(join('src', name), 'utf8')));
  expect(readers.sort()).toEqual(Object.keys(READERS).sort());
  for (const name of Object.values(READERS)) expect(json(name, LATEST).version).toBe(1);
});

it.each([FIRST, LATEST])('opens the policy in %s', (release) => {
  const { profile, notices } = withPolicy(join(release, 'policy.json'));
  const { settings, connections, mailDomains } = json('policy.json', release);
  expect([profile.role, profile.settings.paper]).toEqual(['user', 'LEGAL']);
  expect([profile.policy.settings, profile.policy.mailDomains]).toEqual([settings, mailDomains]);
  expect(policyConnections(profile).definitions).toMatchObject(connections);
  expect([repositoryInUse(profile).where, notices]).toEqual(['ifs:/home/scripts', []]);
});

// The data is too large to keep here. PostgreSQL opens a folder if these numbers are its own.
it('ships a demo database that can open the data of each release', async () => {
  const folder = temporaryFolder();
  await (await openDemo(folder)).close();
  const read = (name: string) => readFileSync(join(folder, 'data', name));
  const shipped = {
    format: read('greenbar-format').toString().trim(),
    postgresql: read('PG_VERSION').toString().trim(),
    control: read('global/pg_control').readUInt32LE(8),
    catalogue: read('global/pg_control').readUInt32LE(12),
  };
  for (const release of [FIRST, LATEST]) expect(shipped).toEqual(json('demo.json', release));
});

const exportChange = async ({ engine, write }) => {
  await chooseRepository(engine.profile);
  write('Sales.sql', 'VALUES 3');
  const { entries, stopped } = await exportScripts(engine.profile, { force: true });
  const reason = stopped?.reason ?? entries[0]?.reason;
  if (reason) throw new Error(say(reason));
};

const CHANGES = {
  'settings.json': ({ call }) => call('settings.change', { changes: { theme: 'light' } }),
  'connections.json': ({ call }) => call('connection.save', { definition: { kind: 'demo', name: 'Trial' } }),
  'habits.json': ({ call }) => call('library.setFavourite', { script: 'Sales.sql', favourite: false }),
  'history.json': ({ engine }) => engine.service(History).renamed('Sales.sql', 'Other.sql'),
  'repository.json': ({ engine }) => chooseRepository(engine.profile),
  'host-keys.json': ({ engine }) => rememberKey(engine.profile, parseWhere(WHERE), `SHA256:${'B'.repeat(43)}`),
  'migration.json': ({ engine }) => migrationFile(engine.profile).update((record) => record),
  'window.json': ({ engine, home }) => windowStateFile(home, engine.profile.notify).update((place) => place),
  'drafts/0123456789abcdef.json': ({ call }) => call('drafts.take'),
  [MEMORY]: exportChange,
  'demo-repository/.greenbar/format.json': exportChange,
};

it('has a version in every data file of release 0.1, and a case below for each', () => {
  const files = readdirSync(join(FIRST, 'home'), { recursive: true }).filter((name) => name.endsWith('.json'));
  expect(files.map((name) => name.replaceAll('\\', '/')).sort()).toEqual(Object.keys(CHANGES).sort());
  for (const name of files) expect(json(`home/${name}`).version).toBe(1);
});

it.each(Object.entries(CHANGES))('leaves %s of a newer release untouched, and says so', async (name, change) => {
  const [home, newer] = [copyOfHome(), '{ "version": 99, "somethingNew": [] }'];
  home.put(name, newer);
  const started = startEngine({ home: home.folder });
  const refusal = await change(started).then(
    () => '',
    (error) => error.message,
  );
  expect([refusal, ...started.engine.notices.map((notice) => say(notice))].join()).toMatch(
    /is left as it is: a newer release/,
  );
  expect(home.get(name)).toBe(newer);
});

it('gives the user role, and says why, under the policy of a newer release', () => {
  const { folder, put } = filesIn(temporaryFolder());
  put('policy.json', '{ "version": 99, "role": "administrator" }');
  const { profile, notices } = withPolicy(join(folder, 'policy.json'));
  expect([profile.role, say(notices[0])]).toEqual(['user', expect.stringContaining('a newer release')]);
});
