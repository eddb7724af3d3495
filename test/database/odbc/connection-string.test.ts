import fc from 'fast-check';
import { expect, it } from 'vitest';
import {
  buildConnectionString,
  parseConnectionString,
  redactConnectionString,
  secretHider,
  withDefaults,
} from '../../../src/database/odbc/connection-string';

const awkward = fc.string({ unit: fc.constantFrom(...'a;={} é\n') });

it('reads braces, doubled braces and blanks', () => {
  expect(parseConnectionString(' Driver = {A B}; PWD={a;b}}c=};;X=')).toEqual([
    ['Driver', 'A B'],
    ['PWD', 'a;b}c='],
    ['X', ''],
  ]);
});

it('reads back whatever it builds', () => {
  const property = fc.property(awkward, awkward, (user, password) => {
    const settings = [['UID', user] as const, ['PWD', password] as const];
    expect(parseConnectionString(buildConnectionString(settings))).toEqual(settings);
  });
  fc.assert(property, { seed: 1, numRuns: 1000 });
});

it('leaves no part of a password', () => {
  const property = fc.property(awkward, (password) => {
    const text = `${buildConnectionString([['Pwd', password]])};UID=me`;
    expect(redactConnectionString(text)).toBe('Pwd=***;UID=me');
  });
  fc.assert(property, { seed: 1, numRuns: 1000 });
  expect(redactConnectionString('UID=me;PWD={never;closed=x')).toBe('UID=me;PWD=***');
  expect(redactConnectionString('Driver={A;Password=x')).toBe('Driver={A;Password=***');
});

it('hides each spelling of a password in a message', () => {
  const hide = secretHider('UID=me;PWD={s.c}}r;t}');
  expect(hide('bad: PWD={s.c}}r;t}, or S.C}R;T')).toBe('bad: PWD=***, or ***');
  expect(secretHider('PWD=a')('a bad name')).toBe('*** bad name');
  expect(secretHider('Server=db://me:hush@host')('no db://me:hush@host')).toBe('no db://me:***@host');
  expect(secretHider('PWD=')('as it was')).toBe('as it was');
});

it('adds only the defaults that are missing', () => {
  expect(withDefaults('dsn=x;stepapi=0; ', parseConnectionString('StepAPI=1;A=2'))).toBe('dsn=x;stepapi=0;A=2');
});
