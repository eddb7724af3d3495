import type { OutputOptions } from '../../output/format';
import { FORMATS, type FormatName } from '../../output/formats';
import { writeWhole, type Chunks } from '../../system/write-whole';
import type { Run } from './run';

export async function reportChunks(run: Run, format: FormatName, options: OutputOptions): Promise<Chunks> {
  const write = await FORMATS[format].load();
  return write(run.document(), { greenBars: run.input.settings.greenBars, ...options });
}

export async function saveReport(
  run: Run,
  format: FormatName,
  path: string,
  options: OutputOptions & { readonly signal?: AbortSignal },
): Promise<void> {
  await writeWhole(path, await reportChunks(run, format, options), { signal: options.signal });
}

/** False where a file would stand in for a report that did not come out: a result is cut short, or there is none. */
export function isWorthKeeping(run: Run): boolean {
  const reports = run.outcomes.flatMap((outcome) => outcome.reports);
  return reports.every(({ state }) => state.kind === 'complete') && (reports.length > 0 || !run.failed);
}
