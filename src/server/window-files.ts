import { readFile } from 'node:fs/promises';
import { extname } from 'node:path';
import { packageFile } from '../system/package-files';

const TYPES: Readonly<Partial<Record<string, string>>> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
  '.ttf': 'font/ttf',
};

/** No remote content and no inline script. Monaco writes style elements, so those are let through. */
const CONTENT_SECURITY_POLICY = [
  "default-src 'none'",
  "script-src 'self'",
  "style-src 'self' 'unsafe-inline'",
  "img-src 'self' data:",
  "font-src 'self'",
  "connect-src 'self'",
  "worker-src 'self'",
  "base-uri 'none'",
  "form-action 'none'",
  "frame-ancestors 'none'",
].join('; ');

export const SAFE_HEADERS = {
  'Content-Security-Policy': CONTENT_SECURITY_POLICY,
  'X-Content-Type-Options': 'nosniff',
  'Referrer-Policy': 'no-referrer',
} as const;

/** A file of the built window, for either host. No other file can be named. */
export async function windowFile(path: string): Promise<{ body: Buffer; type: string } | undefined> {
  const name = path || 'index.html';
  const type = TYPES[extname(name)];
  if (!type || !/^(assets\/)?\w[\w.-]*$/.test(name)) return undefined;
  const body = await readFile(packageFile('dist', 'renderer', name)).catch(() => undefined);
  return body && { body, type };
}
