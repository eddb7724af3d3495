import { expect, it } from 'vitest';
import { formatOfFile } from '../../src/output/formats';
import { documentOf, reportOf, textOf } from '../support/report';

const { time } = documentOf();

it('frames each report and notice, and parts them with one empty line', () => {
  const spaced = reportOf('--First\n--;T 0;3', 'A text 1', [[null]]);
  const notice = { kind: 'notice', description: '', message: { text: 'Done.' }, failed: false } as const;
  const lines = ['First', '', time, '', 'A', '-', '', '', '', time, '', 'Done.', ''];
  expect(textOf(spaced, notice)).toBe(lines.join('\n'));
});

it('keeps a last row that is all blanks', () => {
  expect(textOf(reportOf('', 'A text 1', [['a'], [' ']]))).toMatch(/\nA\na\n\n$/);
});

it('lets no control character reach a terminal', () => {
  const text = textOf(
    reportOf('--\x1bD\n--;t&A\n--;H\x07\n--;T ;;\x08\n--;L0;&A\n--;S A;M\n--;s;;\x1b', 'A text 1', [[null], ['\x1b']]),
  );
  expect(text.replaceAll('\n', '')).not.toMatch(/\p{Cc}/u);
});

it("takes the format from a file's ending", () => {
  expect(['a.PDF', 'a.pdf.txt', 'pdf'].map(formatOfFile)).toEqual(['pdf', 'text', undefined]);
});
