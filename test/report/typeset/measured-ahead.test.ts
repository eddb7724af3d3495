import { expect, it, vi } from 'vitest';
import { Report } from '../../../src/report/report';
import { contentWidthsOf, measureAhead } from '../../../src/report/typeset/measured-ahead';
import { reportOf } from '../../support/report';

const ROWS = Array.from({ length: 12 }, (_, at) => [`G${at >> 2}`, at === 4 ? 'WWWWWWWW' : 'i', '999.99']);

function widthsOf(report: Report) {
  const reading = contentWidthsOf(report);
  let step = reading.next();
  while (!step.done) step = reading.next();
  const { columns, labels, leads } = step.value;
  return [columns.map(({ head, tail, figureHead }) => [head, tail, figureHead]), labels, leads];
}

it.each([
  ['sums', '--;S N; S', undefined, 1],
  ['shares', '--;S N; S; %', undefined, 4],
  ['missing rows', '--;S N; S', 'lost', 4],
])('gives a report with %s the widths that reading it again would', (_, summaries, cutShort, blocksRead) => {
  const script = `--;@look typeset\n--;L0;The total of all\n--;L1;&G;G\n${summaries}`;
  const { report: plain } = reportOf(script, 'G text 2, A text 9, N decimal 5 2', ROWS, { cutShort });
  const ahead = new Report(plain.plan, plain.result);
  for (let block = 0; block < plain.blockCount; block++) measureAhead(ahead, ahead.add(plain.result.read(block)));
  if (cutShort) ahead.cutShort({ text: cutShort });
  else ahead.complete();
  const entriesOf = vi.spyOn(ahead, 'entriesOf');
  expect(widthsOf(ahead)).toEqual(widthsOf(plain));
  expect(entriesOf).toHaveBeenCalledTimes(blocksRead);
});
