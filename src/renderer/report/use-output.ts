import { useState } from 'react';
import type { FormatName } from '../../output/formats';
import { msg, type Message } from '../../i18n/message';
import type { PageChanges } from '../../report/pages/printout';
import { call, onEvent, saveOffered } from '../host/engine';
import { toast } from '../ui/toasts';
import { printRun } from './print';

export interface Output {
  /** The output in progress, once it has progress to report. */
  readonly task?: { readonly progress: Message; readonly cancel: () => void };
  readonly save: (format: FormatName) => Promise<void>;
  readonly print: () => Promise<void>;
  readonly isBusy: boolean;
}

type Work = (signal: AbortSignal, tell: (progress: Message) => void) => Promise<void>;

const MEGABYTE = 1 << 20;

/** Saves and prints a run, one thing at a time, on the pages that the reader has set up. `prepare` goes first. */
export function useOutput(run: string, page: PageChanges, prepare: () => Promise<void>): Output {
  const [busy, setBusy] = useState<{ readonly stop: AbortController; readonly progress?: Message }>();

  async function perform(work: Work): Promise<void> {
    const stop = new AbortController();
    setBusy({ stop });
    try {
      await prepare();
      await work(stop.signal, (progress) => setBusy({ stop, progress }));
    } catch (error) {
      if (!stop.signal.aborted) throw error;
    } finally {
      setBusy(undefined);
    }
  }

  const saving =
    (format: FormatName): Work =>
    async (signal, tell) => {
      const ticket = await call('view.offer', { run, format, page });
      const withdraw = (): void => void call('offer.withdraw', { ticket });
      signal.addEventListener('abort', withdraw);
      const stopListening = onEvent('save-progress', ({ ticket: own, bytes }) => {
        const megabytes = Math.floor(bytes / MEGABYTE);
        if (own === ticket) tell(megabytes > 0 ? msg('Saving… {megabytes} MB so far', { megabytes }) : msg('Saving…'));
      });
      const place = await saveOffered(ticket).finally(stopListening);
      if (place === undefined) withdraw();
      else toast(msg('Saved {place}', { place }));
    };

  const printing: Work = async (signal, tell) => {
    const onCounted = (count: number): void => tell(msg('Preparing {count|page|pages} to print…', { count }));
    if ((await printRun(run, page, signal, onCounted)) === 'pdf') await saving('pdf')(signal, tell);
  };

  return {
    task: busy?.progress && { progress: busy.progress, cancel: () => busy.stop.abort() },
    isBusy: Boolean(busy),
    save: (format) => perform(saving(format)),
    print: () => perform(printing),
  };
}
