import { once } from 'node:events';
import { get } from 'node:http';
import { createConnection } from 'node:net';
import { resolve } from 'node:path';
import { decode, encode } from '@msgpack/msgpack';
import { expect, onTestFinished, test } from 'vitest';
import { WebSocket } from 'ws';
import { serve } from '../../host';
import { startHost } from './client';

async function startServer() {
  const { host } = startHost();
  const server = await serve(host, resolve('dist'), 0);
  let closed: Promise<void> | undefined;
  const close = () => (closed ??= server.close());
  onTestFinished(close);
  const { origin, port, pathname, hostname } = new URL(server.address);
  const ask = async (path, headers = {}) =>
    (await once(get({ hostname, port, path, headers }), 'response'))[0].resume();
  const connect = (path, options) => new WebSocket(`ws://${hostname}:${port}${path}`, options);
  return { host, origin, port, hostname, token: pathname, ask, connect, close };
}

test('the page is served on loopback, with its token, under a strict policy', async () => {
  const { hostname, token, ask } = await startServer();
  const { statusCode, headers } = await ask(token);
  expect([hostname, statusCode]).toEqual(['127.0.0.1', 200]);
  expect(headers['content-security-policy']).toMatch(/^default-src 'none'; script-src 'self';/);
});

test('nothing is served without the token, to another Host or Origin, or from outside the window', async () => {
  const { token, port, ask } = await startServer();
  const answers = await Promise.all([
    ask('/'),
    ask(`/${'a'.repeat(32)}/`),
    ask(token, { host: `other.test:${port}` }),
    ask(token, { origin: 'http://other.test' }),
    ask(`${token}../doslab.cjs`),
    ask(`${token}..%2Fdoslab.cjs`),
  ]);
  expect(answers.map(({ statusCode }) => statusCode)).toEqual([403, 403, 403, 403, 404, 404]);
});

test('the socket needs the token and our own Origin', async () => {
  const { token, origin, connect } = await startServer();
  for (const [path, options] of [
    ['/', { origin }],
    [token, { origin: 'http://other.test' }],
    [token, {}],
  ]) {
    await expect(once(connect(path, options), 'open')).rejects.toThrow(/403/);
  }
});

test('a refused client that does not hang up cannot keep the server from closing', async () => {
  const { hostname, port, close } = await startServer();
  const client = createConnection({ host: hostname, port: Number(port), allowHalfOpen: true });
  onTestFinished(() => void client.destroy());
  client.write(`GET / HTTP/1.1\r\nHost: ${hostname}\r\nConnection: Upgrade\r\nUpgrade: websocket\r\n\r\n`);
  expect(String((await once(client, 'data'))[0])).toMatch(/^HTTP\/1.1 403/);
  await close();
});

test('the socket answers calls, and outlives nonsense', async () => {
  const { token, origin, connect } = await startServer();
  const socket = connect(token, { origin });
  await once(socket, 'open');
  const answer = new Promise((done) => socket.on('message', (data) => decode(data).id === 7 && done(decode(data))));
  for (const message of [Uint8Array.of(0xc1), 'text', encode(null)]) socket.send(message);
  socket.send(encode({ id: 7, name: 'files.import', args: { path: 'A.PAS', bytes: new Uint8Array(2) } }));
  expect(await answer).toEqual({ kind: 'result', id: 7, value: 'A.PAS' });
});

test('a port that is taken is named', async () => {
  const { host, port } = await startServer();
  await expect(serve(host, resolve('dist'), Number(port))).rejects.toThrow(`Port ${port} is in use`);
});
