import { timingSafeEqual } from 'node:crypto';
import type { IncomingMessage } from 'node:http';

/**
 * The path below the token, or undefined for a request that is not our own window's: one without the token, one for
 * another host name (DNS rebinding), or one that another site's page has made.
 */
export function admittedPath({ url = '', headers, socket }: IncomingMessage, token: string): string | undefined {
  const hosts = ['127.0.0.1', 'localhost'].map((name) => `${name}:${socket.localPort ?? ''}`);
  if (!hosts.includes(headers.host ?? '')) return undefined;
  if (headers.origin !== undefined && headers.origin !== `http://${headers.host ?? ''}`) return undefined;
  const [, given = '', path] = /^\/([^/]*)\/([^?]*)/.exec(url) ?? [];
  const [expected, actual] = [Buffer.from(token), Buffer.from(given)];
  return actual.length === expected.length && timingSafeEqual(actual, expected) ? path : undefined;
}
