import { expect, it } from 'vitest';
import { product } from '../support/cli';

const { cli, write } = product();
write(
  'scripts/good.SQL',
  '-- Staff\n--;? :DEPT; CHAR; Department\n--;O SALRY\nSELECT SALARY FROM STAFF WHERE D = :DEPT;\nCL: DSPLIBL;\nSTOP;',
);
write('scripts/notes.txt', "it's no script");
write('scripts/sub/open.sql', "VALUES 'a");

it('describes each script as JSON', async () => {
  const { status, stdout } = await cli('check', 'scripts/good.SQL', '--json');
  expect(JSON.parse(stdout)).toEqual([
    {
      file: 'scripts/good.SQL',
      description: 'Staff',
      statements: [
        { kind: 'sql', line: 4 },
        { kind: 'cl', line: 5 },
        { kind: 'stop', line: 6 },
      ],
      parameters: [{ name: 'DEPT' }],
      problems: [{ severity: 'warning', line: 3, message: 'no column SALRY; did you mean SALARY?' }],
    },
  ]);
  expect(status).toBe(0);
});

it('checks a folder, and goes on past a file that it cannot read', async () => {
  const { status, stdout, stderr } = await cli('check', 'missing.sql', 'scripts');
  expect(stdout.match(/^\S+ \w+/gm)).toEqual([
    'missing.sql:1: error',
    'scripts/good.SQL:3: warning',
    'scripts/sub/open.sql:1: error',
  ]);
  expect(stderr).toBe('3 scripts checked: 2 errors, 1 warning.\n');
  expect(status).toBe(2);
});
