import type { Plugin } from 'vite';

const USE_NATIVE = `
const { crc32: nativeCrc32 } = require('node:zlib');
if (nativeCrc32) module.exports.unsigned = (bytes, previous = 0) => nativeCrc32(bytes, previous);`;

/** yazl sums each byte of a workbook in JavaScript, and has no option against it. Node 20.15 and later do it natively. */
export function nativeCrc32(): Plugin {
  return {
    name: 'native-crc32',
    transform: (code, id) => (/[\\/]buffer-crc32[\\/]dist[\\/]index\.cjs$/.test(id) ? code + USE_NATIVE : undefined),
  };
}
