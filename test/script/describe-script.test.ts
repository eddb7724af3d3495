import fc from 'fast-check';
import { expect, it } from 'vitest';
import { describeScript, parseScript } from '../../src/script/parse-script';

const PIECES = [
  '-- One\n',
  '-- category: Two\n',
  '-- description: Three\n',
  '--;tT\n'.repeat(25),
  ';',
  '\n',
  'VALUES 1 ',
  '/*',
  "'",
];

it('describes a script as parsing all of it does', () => {
  fc.assert(
    fc.property(fc.array(fc.constantFrom(...PIECES)), (pieces) => {
      const { description, category } = parseScript(pieces.join(''));
      expect(describeScript(pieces.join(''))).toMatchObject({ description, category });
    }),
    { seed: 3, numRuns: 2000 },
  );
});
