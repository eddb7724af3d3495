import { readdirSync } from 'node:fs';
import { basename, join } from 'node:path';
import react from '@vitejs/plugin-react';
import { defineConfig } from 'electron-vite';
import { nativeCrc32 } from './packaging/native-crc32';
import { notices } from './packaging/notices';

/** Each `NAME.entry.ts` starts a process or a thread, and is built as `dist/main/NAME.cjs`. */
const entries = readdirSync('src', { recursive: true, encoding: 'utf8' })
  .filter((file) => file.endsWith('.entry.ts'))
  .map((file): [string, string] => [basename(file, '.entry.ts'), join('src', file)]);

export default defineConfig({
  main: {
    plugins: [notices(), nativeCrc32()],
    build: {
      outDir: 'dist/main',
      target: 'node18',
      rolldownOptions: {
        input: Object.fromEntries(entries),
        output: { format: 'cjs', entryFileNames: '[name].cjs', chunkFileNames: '[name]-[hash].cjs' },
      },
    },
  },
  // A sandboxed preload script can load no other file, so it shares no chunk with the rest.
  preload: {
    build: {
      outDir: 'dist/preload',
      target: 'node18',
      rolldownOptions: { output: { format: 'cjs', entryFileNames: 'preload.cjs' } },
    },
  },
  renderer: {
    plugins: [react(), notices()],
    worker: { plugins: () => [notices()] },
    build: {
      outDir: 'dist/renderer',
      target: 'chrome114',
      minify: true,
      assetsInlineLimit: 0,
      reportCompressedSize: false,
    },
  },
});
