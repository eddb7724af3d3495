import { once } from 'node:events';
import { PassThrough, Readable } from 'node:stream';
import { setImmediate as giveWay } from 'node:timers/promises';
import { ZipFile } from 'yazl';

export interface Part {
  readonly name: string;
  readonly content: Iterable<string | Uint8Array>;
}

/** Sheet XML repeats itself so much that more effort gains little. */
const COMPRESSION_LEVEL = 2;

/** In bytes: enough that the next rows are made while another thread compresses the last. */
const READ_AHEAD = 2 ** 21;

/** The best size for a piece of a long part. Compressed, it fits the 16 kB that zlib makes before it has to be called again. */
export const PIECE_BYTES = 96_000;

/** Another thread compresses, but it gets its next piece only while this one is not busy. */
async function* givingWay(content: Part['content']): AsyncGenerator<string | Uint8Array> {
  for (const piece of content) {
    yield piece;
    await giveWay();
  }
}

/** Makes no more of a part than the reader has room for, and asks for the next part only when it has ended. */
export async function* zipped(parts: Iterable<Part>): AsyncGenerator<Uint8Array> {
  const zip = new ZipFile();
  const output = zip.outputStream.pipe(new PassThrough());
  let source: Readable | undefined;
  async function fill(): Promise<void> {
    for (const { name, content } of parts) {
      source = Readable.from(givingWay(content), { objectMode: false, highWaterMark: READ_AHEAD });
      zip.addReadStream(source, name, { compressionLevel: COMPRESSION_LEVEL });
      await once(source, 'end');
    }
    zip.end();
  }
  const fail = (error: Error): void => void output.destroy(error);
  zip.on('error', fail);
  fill().catch(fail);
  try {
    yield* output as AsyncIterable<Uint8Array>;
  } finally {
    source?.destroy();
  }
}
