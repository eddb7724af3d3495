import { describe, expect, it, vi } from 'vitest';
import { WriteAheadSpool } from '../../../../src/engine/core/delivery/written-ahead';
import { reportChunks } from '../../../../src/engine/core/delivery/save-report';
import { withDefaults } from '../../../../src/engine/core/profile/settings';
import { FORMATS } from '../../../../src/output/formats';
import { scriptRunner } from '../../../support/runs';

const run = scriptRunner();
const LEVELS = '--;T 1; 1; -; 2; G\n--;L0;All\n--;L1;Group &G;G\n';
const rows = (note: string) =>
  `SELECT N / 7 AS G, CAST(N AS DECIMAL(15,2)) AS V, ${note} AS NOTE FROM generate_series(1, 11000) AS T(N)`;

describe.each(['text', 'csv'] as const)('%s that is written while the rows arrive', (format) => {
  async function bothWays(script: string) {
    const printerFor = await FORMATS[format].loadPrinter();
    const writtenAhead = new WriteAheadSpool((report) => printerFor(report, withDefaults({})));
    const done = await run(script, {}, { arrived: (report, entries) => writtenAhead.take(report, entries) });
    // Like every reader of an output, this is done with each chunk before it takes the next.
    const chunksWith = async (options) =>
      Array.from(await reportChunks(done, format, { warn: () => undefined, ...options }), (chunk) =>
        Buffer.from(chunk),
      );
    const find = vi.spyOn(writtenAhead, 'find');
    const [ahead, plain] = [await chunksWith({ writtenAhead }), await chunksWith({})];
    writtenAhead.close();
    expect(Buffer.concat(ahead).toString() === plain.join('')).toBe(true);
    return find.mock.results.filter(({ value }) => value).length;
  }

  it('is used for all but the first and the last block', async () => {
    expect(await bothWays(`${LEVELS}--;S V; S; A\n${rows("'Žluť ' || N % 5")}`)).toBe(4);
  });

  it('is written again where a late value widens a column', async () => {
    const widening = `${LEVELS}--;S V; S\n${rows("CASE WHEN N = 7000 THEN REPEAT('x', 40) ELSE 'x' END")}`;
    expect(await bothWays(widening)).toBe(format === 'text' ? 2 : 4);
  });

  it.each([
    ['shares', { text: 0, csv: 4 }, `${LEVELS}--;S V; S; %\n${rows("'x'")}`],
    ['only summaries', { text: 0, csv: 0 }, `${LEVELS}--;S V; S\n--;@summary-only\n${rows("'x'")}`],
    ['empty lines around nulls', { text: 0, csv: 4 }, `--;T 1; 2\n${rows('NULLIF(N % 2, 0)')}`],
  ])('is the same for a report with %s', async (_, used, script) => {
    expect(await bothWays(script)).toBe(used[format]);
  });
});
