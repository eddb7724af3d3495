import fc from 'fast-check';
import { expect, it } from 'vitest';
import { isStandardNumber } from '../../../src/database/odbc/bound-column';
import { isPlainDecimal } from '../../../src/values/decimal';
import { standardForm } from '../../../src/values/standard-form';

const passes = (text: string) => isStandardNumber(Buffer.from(`9${text}9`), 1, text.length + 1);

it('lets through unconverted only what is in standard form', () => {
  expect(['0', '0.50', '-12.5', '100'].filter(passes)).toHaveLength(4);
  fc.assert(
    fc.property(fc.string({ unit: fc.constantFrom('0', '0', '5', '.', '-', ',', 'E'), maxLength: 5 }), (text) => {
      if (passes(text)) expect([standardForm('decimal')(text), isPlainDecimal(text)]).toEqual([text, true]);
    }),
    { seed: 7, numRuns: 20_000 },
  );
});
