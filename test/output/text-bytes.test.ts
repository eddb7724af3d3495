import fc from 'fast-check';
import { expect, it } from 'vitest';
import { Encoded, TextBytes } from '../../src/output/text-bytes';

const text = fc.string({ unit: 'binary', maxLength: 90, size: 'max' });
const step = fc.oneof(
  fc.record({ text, blanks: fc.nat(40) }),
  fc.record({ encoded: text }),
  fc.record({ count: fc.oneof(fc.nat(), fc.constantFrom(0, 9, 10, 999_999, 1_000_000)) }),
);

it('gives what joining the texts would, with nothing left over from the bytes that were taken before', () => {
  fc.assert(
    fc.property(fc.array(fc.array(step)), (rounds) => {
      const bytes = new TextBytes();
      for (const steps of rounds) {
        for (const own of steps) {
          if ('count' in own) bytes.addCount(own.count);
          else if ('encoded' in own) bytes.addEncoded(new Encoded(own.encoded));
          else bytes.add(own.text, own.blanks);
        }
        const joined = steps.map((own) => own.count ?? own.encoded ?? ' '.repeat(own.blanks) + own.text).join('');
        expect(bytes.take().toString()).toBe(joined);
      }
    }),
  );
});
