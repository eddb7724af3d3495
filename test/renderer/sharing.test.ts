import { appendFileSync, mkdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { it, onTestFinished } from 'vitest';
import { filesIn, withoutOwnCredentials } from '../repository/people';
import { product } from '../support/cli';
import { temporaryFolder } from '../support/folders';
import { describeWith } from '../support/needs';
import { JPEG } from '../support/pictures';
import { HAS_SSHD, makeKey, startSshd } from '../support/sshd';
import { describeInBrowser, expect, openWindow } from '../support/window';

withoutOwnCredentials();

const POSTGRESQL = process.env.GREENBAR_TEST_POSTGRESQL;
const JOURNEY_MS = 600_000;
const script = (fruit) => `-- Fruit in stock\nSELECT '${fruit}' AS FRUIT\nFROM SYSIBM.SYSDUMMY1;\n`;

/** A PC of its own, whose policy may name the repository. */
async function openPc({ policy = {}, scripts = {} }) {
  const path = join(temporaryFolder(), 'policy.json');
  filesIn(join(path, '..')).put('policy.json', JSON.stringify(policy));
  const app = product({ GREENBAR_POLICY: path });
  mkdirSync(join(app.home, 'library'), { recursive: true });
  const window = await openWindow({ app, scripts });
  const { page, button } = window;
  const choose = async (menu, entry) => {
    await button(menu).click();
    await page.getByRole('menuitem', { name: entry, exact: true }).click();
  };
  const list = page.getByRole('group', { name: 'Scripts and their states' });
  return {
    ...window,
    choose,
    list,
    files: filesIn(window.library),
    dialog: page.getByRole('dialog'),
    transferLog: page.getByRole('region', { name: 'Transfer log' }),
    notifications: page.getByRole('region', { name: 'Notifications' }),
    marks: page.getByRole('tree').getByRole('img'),
    compared: page.locator('.compare'),
    row: (title) => list.getByRole('listitem').filter({ has: page.getByLabel(title, { exact: true }) }),
    async look(name) {
      await window.picture(name);
      await window.expectAccessible();
    },
  };
}

describeInBrowser('sharing scripts', () => {
  it('adds a picture, publishes it with its script, and compares its versions', async () => {
    const server = filesIn(temporaryFolder());
    const logo = readFileSync('scripts-repo/Business/Alder and Finch.png');
    const scripts = { 'Fruit.sql': `--;@logo Logo.png\n${script('pear')}` };
    const pc = await openPc({ policy: { role: 'administrator', repository: server.folder }, scripts });
    const { page, button, choose, notifications } = pc;
    async function give(label, buffer) {
      const [chooser] = await Promise.all([page.waitForEvent('filechooser'), button(label).click()]);
      await chooser.setFiles({ name: 'Logo.png', mimeType: 'image/png', buffer });
    }
    await choose('File menu', 'Pictures');
    await give('Add a picture…', logo.subarray(0, 500));
    await expect(notifications).toContainText('damaged or incomplete');
    await button('Dismiss').click();
    await give('Add a picture…', JPEG);
    await expect(page.getByRole('img', { name: 'Logo.png' })).toHaveJSProperty('naturalWidth', 24);
    await give('Replace…: Logo.png', logo);
    await button('Replace').click();
    await expect(page.getByRole('img', { name: 'Logo.png' })).toHaveJSProperty('naturalWidth', 900);
    await pc.look('pictures');
    await pc.openScript('Fruit');
    await choose('More for this script', 'Publish to the repository');
    await expect(notifications).toContainText('“Fruit” is published');
    expect(readFileSync(join(server.folder, 'Logo.png'))).toEqual(logo);
    server.put('Logo.png', JPEG);
    await choose('File menu', 'Repository');
    await choose('More for Logo.png', 'Compare with the server’s');
    await expect(page.getByRole('img', { name: 'Theirs, on the server' })).toHaveJSProperty('naturalWidth', 24);
    await expect(page.getByRole('img', { name: 'Mine, on this computer' })).toHaveJSProperty('naturalWidth', 900);
    await pc.look('pictures-compared');
  });

  describeWith('OpenSSH’s server', HAS_SSHD, 'over SFTP', () => {
    it('is published, received and run, and a conflict is resolved', { timeout: JOURNEY_MS }, async () => {
      const sshd = await startSshd();
      onTestFinished(sshd.stop);
      const server = filesIn(temporaryFolder());
      const repository = { where: sshd.url(server.folder), identity: sshd.identity };

      // Ann, whose key has a passphrase, chooses the repository and publishes.
      const lockedKey = join(temporaryFolder(), 'key');
      makeKey(lockedKey, 'sesame');
      appendFileSync(`${sshd.identity}.pub`, readFileSync(`${lockedKey}.pub`));
      const ann = await openPc({ scripts: { 'Fruit.sql': script('pear'), 'Draft.sql': 'VALUES 1' } });
      await ann.button('Repository').click();
      await ann.button('Choose the repository…').click();
      await ann.page.getByRole('radio', { name: 'SFTP' }).check();
      await ann.field('Server').fill(`127.0.0.1:${sshd.port}`);
      await ann.field('User').fill(sshd.user);
      await ann.field('Folder').fill(server.folder);
      await ann.field('Key file').fill(lockedKey);
      await ann.button('Test').click();
      await expect(ann.dialog).toContainText(sshd.hostKey);
      await ann.look('sharing-host-key');
      await ann.button('Confirm the key').click();
      await ann.field('Passphrase').fill('sesame');
      await ann.picture('sharing-passphrase');
      await ann.button('Sign on').click();
      await expect(ann.page.getByText('It works. The folder holds 0 scripts.')).toBeVisible();
      await ann.look('sharing-choose');
      await ann.button('Use this repository').click();
      await expect(ann.list.getByRole('listitem')).toHaveText([/Draft.*New here/, /Fruit.*New here/]);
      await ann.openScript('Fruit');
      await expect(ann.marks).toHaveAccessibleName('New here');
      await ann.choose('More for this script', 'Publish to the repository');
      await expect(ann.notifications).toContainText('“Fruit” is published');
      await expect(ann.marks).toHaveCount(0);
      expect([server.get('Fruit.sql'), server.get('Draft.sql')]).toEqual([script('pear'), undefined]);

      // A clerk is offered the server's key, receives the script and runs it.
      const clerk = await openPc({ policy: { role: 'user', repository } });
      await expect(clerk.button('Confirm the server to get updates')).toBeVisible();
      await expect(clerk.dialog).toHaveCount(0);
      await clerk.button('Confirm the server to get updates').click();
      await clerk.button('Confirm the key').click();
      await expect(clerk.notifications).toContainText('New or updated: Fruit');
      await clerk.look('sharing-arrived');
      await clerk.openScript('Fruit');
      await clerk.button('Run').click();
      await expect(clerk.page.getByText('pear')).toBeVisible();

      // Bob imports it, and both change it.
      const bob = await openPc({ policy: { repository: { ...repository, hostKey: sshd.hostKey } } });
      await bob.button('1 update to import').click();
      await bob.button('Import: Fruit').click();
      await expect(bob.row('Fruit')).toContainText('Same');
      bob.files.put('Fruit.sql', script('plum'));
      await expect(bob.marks).toHaveAccessibleName('Changed here');
      await ann.button('Edit script').click();
      await ann.page.locator('.editor-text').getByText("'pear'").click();
      await ann.page.keyboard.press('Control+Home');
      await ann.page.keyboard.press('End');
      await ann.page.keyboard.type(' today');
      await ann.choose('More for this script', 'Publish to the repository');
      const annsText = script('pear').replace('stock', 'stock today');
      await expect.poll(() => server.get('Fruit.sql')).toBe(annsText);

      await bob.button('Export all').click();
      await expect(bob.transferLog.getByRole('listitem')).toHaveText([/In conflict.*changed both here and there/]);
      await expect(bob.button('1 conflict to resolve')).toBeVisible();
      expect([server.get('Fruit.sql'), bob.files.get('Fruit.sql')]).toEqual([annsText, script('plum')]);
      await bob.look('sharing-conflict-listed');
      await bob.button('Resolve…: Fruit').click();
      await expect(bob.compared).toContainText(/today.*plum/s);
      await bob.look('sharing-conflict');
      await bob.button('Keep mine').click();
      await expect(bob.row('Fruit')).toContainText('Same');
      expect(server.get('Fruit.sql')).toBe(script('plum'));

      // The clerk's own edit meets Bob's, and both are kept.
      clerk.files.put('Fruit.sql', script('fig'));
      await clerk.page.reload();
      await clerk.button('1 conflict to resolve').click();
      await expect(clerk.page.getByRole('button', { name: /Export|Delete|Choose/ })).toHaveCount(0);
      await clerk.button('Resolve…: Fruit').click();
      await expect(clerk.compared).toContainText(/plum.*fig/s);
      await expect(clerk.button('Keep mine')).toHaveCount(0);
      await clerk.button('Keep both').click();
      await expect(clerk.row('Fruit (mine)')).toContainText('New here');
      expect([clerk.files.get('Fruit.sql'), clerk.files.get('Fruit (mine).sql')]).toEqual(['plum', 'fig'].map(script));

      // Ann's version is not lost, also after Bob deletes the script.
      await bob.choose('More for Fruit', 'Delete…');
      await bob.look('sharing-delete');
      await bob.button('Delete here and on the server').click();
      await expect(bob.page.getByText('There are no scripts.')).toBeVisible();
      expect(server.get('Fruit.sql')).toBeUndefined();
      await bob.choose('More for the repository', 'Earlier versions and deleted scripts');
      await expect(bob.page.getByText(`Deleted by ${sshd.user}@`)).toBeVisible();
      await bob.look('sharing-histories');
      await bob.button('3 versions Fruit').click();
      await bob.page.getByRole('radio', { name: `Version 2 Replaced by ${sshd.user}@` }).check();
      await expect(bob.compared).toContainText('today');
      await bob.look('sharing-versions');
      await bob.button('Restore version 2').click();
      await expect(bob.transferLog).toContainText('Restored: 1');
      expect([server.get('Fruit.sql'), bob.files.get('Fruit.sql')]).toEqual([annsText, annsText]);

      // With the server away the clerk works on, and another server in its place is refused.
      await sshd.kill();
      await clerk.page.reload();
      await clerk.button('The repository cannot be reached. You work from your copy.').click();
      await expect(clerk.page.getByText('nothing listens at that port')).toBeVisible();
      await clerk.look('sharing-away');
      for (const ending of ['', '.pub']) rmSync(sshd.hostKeyFile + ending);
      const otherKey = makeKey(sshd.hostKeyFile);
      await sshd.start();
      await clerk.button('Try again').click();
      await expect(clerk.page.getByRole('alert')).toContainText(`Shown now: ${otherKey}`);
      await expect(clerk.dialog).toHaveCount(0);
      await clerk.look('sharing-changed-key');
      await clerk.page.getByRole('treeitem', { name: 'Fruit Fruit in stock' }).last().click();
      await clerk.button('Run').click();
      await expect(clerk.page.getByText('plum')).toBeVisible();
    });
  });

  describeWith('GREENBAR_TEST_POSTGRESQL', POSTGRESQL, 'in the IFS', () => {
    it('is tried by itself after the sign-on to the database', async () => {
      const [withPassword, password] = /;PWD=([^;]*)/.exec(POSTGRESQL);
      const connections = [
        { kind: 'odbc', name: 'production', connectionString: POSTGRESQL.replace(withPassword, '') },
      ];
      const { page, button, field, dialog, openScript } = await openPc({
        policy: { role: 'user', connections, repository: 'ifs:/home/scripts' },
        scripts: { 'One.sql': "SELECT 'pear' AS FRUIT" },
      });
      await expect(button('Sign on to get updates')).toBeVisible();
      await expect(dialog).toHaveCount(0);
      await openScript('One');
      await button('Run').click();
      await field('Password').fill(password);
      await page.keyboard.press('Enter');
      await expect(page.getByText('pear')).toBeVisible();
      // It got in with that password, and found that this database is no IBM i.
      await expect(button('The repository cannot be reached. You work from your copy.')).toBeVisible();
    });
  });

  it('filters, selects and stops among 2,000 scripts', { timeout: JOURNEY_MS }, async () => {
    const server = filesIn(temporaryFolder());
    for (let number = 1; number <= 2000; number++) server.put(`Reports/Report ${number}.sql`, `VALUES ${number}`);
    const scripts = { 'Přehled.sql': 'VALUES 1', 'Stock.sql': 'VALUES 2', 'Trial.sql': 'VALUES 3' };
    const pc = await openPc({ policy: { repository: server.folder }, scripts });
    const { page, button, field, list, transferLog, files } = pc;
    await button('2,000 updates to import').click();
    await expect(pc.row('Reports/Report 1')).toContainText('New on the server');
    expect(await list.getByRole('listitem').count()).toBeLessThan(50);
    await pc.look('sharing-many');

    await field('Filter by state').selectOption({ label: 'New here (3)' });
    await field('Select all shown').check();
    await field('Filter by name').fill('prehled');
    await button('Export 1 selected').click();
    await expect(transferLog.getByRole('listitem')).toHaveText([/Exported.*Přehled/]);
    expect([server.get('Přehled.sql'), server.get('Stock.sql')]).toEqual(['VALUES 1', undefined]);
    await field('Filter by name').fill('');

    await field('Trial').check();
    await button('Delete…').click();
    await page.keyboard.press('Enter');
    await expect(pc.dialog).toHaveCount(0);
    expect(files.get('Trial.sql')).toBe('VALUES 3');
    await button('Delete…').click();
    await button('Delete here only').click();
    await expect(list.getByRole('listitem')).toHaveText([/Stock/]);

    await pc.choose('More for the repository', 'Import by name…');
    await field('Script or folder to import').fill('Nothing');
    await page.keyboard.press('Enter');
    await expect(page.getByRole('alert')).toContainText('There is no script Nothing');
    await field('Script or folder to import').fill('report 77');
    await page.keyboard.press('Enter');
    await expect(transferLog.getByRole('listitem')).toHaveText([/Imported.*Report 77/]);
    expect(files.get('Reports/Report 77.sql')).toBe('VALUES 77');

    await field('Filter by state').selectOption('all');
    await expect(button('Import all')).toBeEnabled();
    // The click on Stop comes from inside the page, at the first sign of progress.
    await page.evaluate(() => {
      const bar = document.querySelector('.work-bar');
      const observer = new MutationObserver(() => {
        if (!bar.textContent.includes(' done')) return;
        observer.disconnect();
        bar.querySelector('button').click();
      });
      observer.observe(bar, { subtree: true, childList: true, characterData: true });
    });
    await button('Import all').click();
    await expect(page.getByText('The work ended early: Cancelled.')).toBeVisible();
    await expect(transferLog).toContainText(/Imported: \d/);
    await pc.look('sharing-stopped');
  });
});
