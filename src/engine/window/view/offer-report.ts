import type { FormatName } from '../../../output/formats';
import type { PageChanges } from '../../../report/pages/printout';
import { answeredFileName } from '../../core/delivery/file-name';
import { saveReport } from '../../core/delivery/save-report';
import type { Run } from '../../core/run/run';
import type { Engine } from '../engine';
import { FileOffers } from '../file-offers';
import { csvForExcel } from './csv-for-excel';

declare module '../api/events' {
  interface EngineEvents {
    /** Sent only while a file that takes a while is being saved. */
    'save-progress': { readonly ticket: string; readonly bytes: number };
  }
}

const TELL_EVERY_MS = 250;

function throttled(tell: (bytes: number) => void): (bytes: number) => void {
  let told: number | undefined;
  return (bytes) => {
    told ??= performance.now();
    if (performance.now() - told < TELL_EVERY_MS) return;
    tell(bytes);
    told = performance.now();
  };
}

/** Offers the report as a file for the host to save, and returns the offer's ticket. Warnings become notices. */
export function offerReport(engine: Engine, run: Run, format: FormatName, page: PageChanges): string {
  const ticket: string = engine.service(FileOffers).offer({
    name: answeredFileName(run, format),
    write: (path, signal) =>
      saveReport(run, format, path, {
        ...csvForExcel(engine.profile.settings.locale, engine.profile.chosen),
        page,
        signal,
        warn: (warning) => engine.notify(warning),
        progress: throttled((bytes) => engine.emit({ kind: 'save-progress', ticket, bytes })),
      }),
  });
  return ticket;
}
