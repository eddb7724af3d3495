import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { checkScriptName, pathInLibrary } from '../../src/library/safe-name';
import { scriptNames } from '../../src/library/script-names';
import { moveToTrash, restoreFromTrash } from '../../src/library/trash';
import { filesIn } from '../repository/people';
import { temporaryFolder } from '../support/folders';

it.each([
  ...['../a.sql', 'a/../../b.sql', '/a.sql', 'C:\\a.sql', 'C:a.sql', '\\\\host\\a.sql', 'a\\b.sql', 'a//b.sql', ''],
  ...['CON.sql', 'aux .old.sql', 'com1/a.sql', 'LPT².sql', 'a./b.sql', 'a /b.sql', 'a.sql:x.sql', 'a?.sql'],
  ...['.a.sql', '.trash/a.sql', 'a\0.sql', 'a\u202e.sql', 'a.txt', `${'ř'.repeat(126)}.sql`],
])('refuses the name %j', async (name) => {
  expect(checkScriptName(name)).toBeDefined();
  await expect(pathInLibrary('/library', name)).rejects.toMatchObject({ kind: 'input' });
});

it.each(['a.sql', 'Přehled/1.2 a..b.SQL', 'console.sql', 'com10.sql', "Ann's #1 & co 🙂.sql"])(
  'takes %j',
  async (name) => {
    expect(await pathInLibrary('/library', name)).toBe(join('/library', name));
  },
);

it('refuses a name that passes through a link', async () => {
  const library = temporaryFolder();
  symlinkSync(temporaryFolder(), join(library, 'out'));
  symlinkSync('/nowhere', join(library, 'dangling.sql'));
  for (const name of ['out/a.sql', 'dangling.sql'])
    await expect(pathInLibrary(library, name)).rejects.toThrow(/is a link/);
});

it('gives back each deleted script, and overwrites none', async () => {
  const { folder, put, get } = filesIn(temporaryFolder());
  const ids = [];
  for (const text of ['one', 'two', 'three']) {
    put('Sales/a.sql', text);
    ids.push(await moveToTrash(folder, 'Sales/a.sql'));
  }
  expect(await scriptNames(folder)).toEqual([]);
  const names = [];
  for (const id of ids) names.push(await restoreFromTrash(folder, id));
  expect(names).toEqual(['Sales/a.sql', 'Sales/a (restored).sql', 'Sales/a (restored 2).sql']);
  expect(names.map(get)).toEqual(['one', 'two', 'three']);
  for (const id of [ids[0], '../Sales']) await expect(restoreFromTrash(folder, id)).rejects.toThrow(/holds nothing/);
  await expect(moveToTrash(folder, 'none.sql')).rejects.toThrow(/no such file/);
});
