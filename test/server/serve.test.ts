import { request } from 'node:http';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { serveWindow } from '../../src/server/serve';
import { temporaryFolder } from '../support/folders';

let server, url: URL;
beforeAll(async () => {
  server = await serveWindow({ home: temporaryFolder() });
  url = new URL(server.url);
});
afterAll(() => server.close());

function send(path: string, { headers = {}, body = undefined } = {}) {
  return new Promise<{ status; headers; text }>((resolve, reject) => {
    const options = { host: url.hostname, port: url.port, path, headers, method: body ? 'POST' : 'GET' };
    request(options, async (response) => {
      resolve({
        status: response.statusCode,
        headers: response.headers,
        text: Buffer.concat(await response.toArray()).toString(),
      });
    })
      .on('error', reject)
      .end(body);
  });
}

it('serves the window on loopback, under a strict policy', async () => {
  const { status, headers } = await send(url.pathname);
  expect([url.hostname, status]).toEqual(['127.0.0.1', 200]);
  expect(headers['content-security-policy']).toContain("default-src 'none'; script-src 'self';");
});

it('turns away a request without the token, for another host or from another origin', async () => {
  const call = `${url.pathname}api/app.start`;
  const statuses = [
    await send(call, { body: '{}', headers: { Origin: url.origin } }),
    await send('/'),
    await send(`/${'0'.repeat(48)}/api/app.start`, { body: '{}' }),
    await send(call, { body: '{}', headers: { Host: `greenbar.example:${url.port}` } }),
    await send(call, { body: '{}', headers: { Origin: 'http://greenbar.example' } }),
    await send(call, { body: '{}', headers: { Origin: 'null' } }),
  ].map(({ status }) => status);
  expect(statuses).toEqual([200, 403, 403, 403, 403, 403]);
});

it('lets the address that a browser is started with lead to the window only once', async () => {
  const { pathname } = new URL(server.invitation);
  expect((await send(`${pathname}api/app.start`, { body: '{}' })).status).toBe(403);
  expect(await send(pathname)).toMatchObject({ status: 303, headers: { location: url.pathname } });
  expect((await send(pathname)).status).toBe(403);
});

it('serves no file outside the window, and answers a broken call', async () => {
  for (const path of ['../../bin/greenbar.js', 'assets/../../../bin/greenbar.js', '..%2f..%2fbin%2fgreenbar.js'])
    expect((await send(url.pathname + path)).status).toBe(404);
  expect(JSON.parse((await send(`${url.pathname}api/app.start`, { body: '{' })).text)).toHaveProperty('error');
});

it('says that a port is taken', async () => {
  await expect(serveWindow({ home: temporaryFolder() }, Number(url.port))).rejects.toThrow(
    'another program is using it',
  );
});
