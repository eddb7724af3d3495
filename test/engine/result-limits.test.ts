import { expect, it } from 'vitest';
import { receiver } from '../../src/engine/run/receive';
import { Run } from '../../src/engine/run/run';
import { withDefaults } from '../../src/engine/settings';
import { parseScript } from '../../src/script/parse-script';

// None of the test databases can give this many columns.
it('takes a result of 8,000 columns, and refuses one more', () => {
  const script = parseScript('SELECT * FROM T');
  const { statements } = script;
  const run = new Run({ name: '', script, statements, answers: new Map(), settings: withDefaults({}) });
  const outcome = { statement: statements[0], state: 'running', reports: [] };
  const receive = (length: number) =>
    receiver(
      run,
      outcome,
    )({
      kind: 'columns',
      columns: Array.from({ length }, (_, at) => ({ name: `C${at}`, kind: 'text', size: 1, scale: 0 })),
    });
  receive(8000);
  expect(() => receive(8001)).toThrow('the result has 8,001 columns, and a report may have 8,000 columns');
  expect(outcome.reports).toHaveLength(1);
});
