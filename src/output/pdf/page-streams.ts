import { on } from 'node:events';
import { Worker } from 'node:worker_threads';
import { packageFile } from '../../system/package-files';
import { batchOf, packPage, pagesIn, type PageBatch } from './pack-pages';

/** A shorter PDF is done before a thread has started. */
const LEAST_PAGES_FOR_THREAD = 300;
/** Waking a thread for each page would cost as much as compressing it. */
const PAGES_IN_A_BATCH = 24;
const MOST_BATCHES_UNDER_WAY = 2;

interface Content {
  readonly stream: PDFKit.PDFKitReference;
  readonly bytes: Uint8Array;
}

/** Compresses each page's content; in a long PDF on another thread, while the next pages are set. Close it after use. */
export class PageStreams {
  private readonly worker?: Worker;
  private readonly replies?: AsyncIterator<unknown[]>;
  private readonly underWay: PDFKit.PDFKitReference[][] = [];
  private waiting: Content[] = [];
  private previous?: PDFKit.PDFPage;

  constructor(
    private readonly pdf: PDFKit.PDFDocument,
    pageCount: number,
  ) {
    if (pageCount < LEAST_PAGES_FOR_THREAD) return;
    this.worker = new Worker(packageFile('dist', 'main', 'page-packer.cjs'), {
      resourceLimits: { maxYoungGenerationSizeMb: 2 },
    });
    this.replies = on(this.worker, 'message');
  }

  /** Puts the operators, whose origin is at the top left, under whatever pdfkit itself draws on the current page. */
  async add(operators: Buffer): Promise<void> {
    const { page } = this.pdf;
    // The page before is in the file by now, and pdfkit would keep all its parts to the end for the sake of its number.
    if (this.previous) Object.assign(this.previous.dictionary, { data: {} });
    this.previous = page;
    const stream = this.pdf.ref({ Filter: 'FlateDecode' });
    Object.assign(page.dictionary.data, { Contents: [stream, page.content] });
    const bytes = Buffer.concat([Buffer.from(`q 1 0 0 -1 0 ${page.height} cm\n`), operators, Buffer.from('Q\n')]);
    if (!this.worker) stream.end(packPage(bytes));
    else if (this.waiting.push({ stream, bytes }) >= PAGES_IN_A_BATCH) await this.send(MOST_BATCHES_UNDER_WAY);
  }

  finish(): Promise<void> {
    return this.send(0);
  }

  async close(): Promise<void> {
    await this.worker?.terminate();
  }

  /** Hands the waiting pages over, and takes finished batches back until only so many are under way. */
  private async send(mostLeft: number): Promise<void> {
    if (!this.worker || !this.replies) return;
    const batch = batchOf(this.waiting.map(({ bytes }) => bytes));
    this.underWay.push(this.waiting.map(({ stream }) => stream));
    this.waiting = [];
    this.worker.postMessage(batch, [batch.bytes.buffer]);
    while (this.underWay.length > mostLeft) {
      const [packed] = (await this.replies.next()).value as [PageBatch];
      const streams = this.underWay.shift();
      pagesIn(packed).forEach((page, at) => streams?.[at]?.end(page));
    }
  }
}
