import { randomBytes } from 'node:crypto';
import { open, realpath, rename, rm, stat } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { fileError } from './file-error';

export type Chunks = Iterable<string | Uint8Array> | AsyncIterable<string | Uint8Array>;

export interface WriteOptions {
  readonly signal?: AbortSignal;
  /** For a new file; one that is replaced keeps its own. */
  readonly mode?: number;
}

async function pour(path: string, chunks: Chunks, { signal, mode }: WriteOptions, durable: boolean): Promise<void> {
  const file = await open(path, durable ? 'wx' : 'w', mode);
  try {
    for await (const chunk of chunks) {
      signal?.throwIfAborted();
      // An empty chunk is a writer at work, giving way so that a cancel can be heard.
      await (chunk.length > 0 ? file.writeFile(chunk) : new Promise(setImmediate));
    }
    if (durable) await file.sync();
  } finally {
    await file.close();
  }
}

/** The file appears whole or not at all, and an old one stays until then. A device or a pipe is written directly. */
export async function writeWhole(
  path: string,
  content: string | Uint8Array | Chunks,
  options: WriteOptions = {},
): Promise<void> {
  const chunks = typeof content === 'string' || content instanceof Uint8Array ? [content] : content;
  const target = await realpath(path).catch(() => path);
  const old = await stat(target).catch(() => undefined);
  const partial = join(dirname(target), `.greenbar-${process.pid}-${randomBytes(6).toString('hex')}.tmp`);
  try {
    if (old && !old.isFile()) {
      await pour(target, chunks, options, false);
      return;
    }
    await pour(partial, chunks, { ...options, mode: old?.mode ?? options.mode }, true);
    await rename(partial, target);
  } catch (error) {
    await rm(partial, { force: true }).catch(() => undefined);
    throw options.signal?.aborted ? error : fileError(error, 'write', path);
  }
}
