/** The browser fallback: the same window and the same protocol, over HTTP and a WebSocket on loopback. */
import { randomBytes, timingSafeEqual } from 'node:crypto';
import { once } from 'node:events';
import { createServer, type IncomingMessage } from 'node:http';
import type { AddressInfo } from 'node:net';
import { decode, encode } from '@msgpack/msgpack';
import { type WebSocket, WebSocketServer } from 'ws';
import { UserError } from '../text';
import { MAX_FILE_BYTES } from './disk/files';
import type { Host } from './host';
import { messages } from './messages';
import type { HostMessage } from './protocol';
import { windowFile } from './window-files';

const LOOPBACK = '127.0.0.1';
/** A page that has fallen this far behind, as a frozen tab does, is sent no frames until it catches up. */
const MAX_BACKLOG_BYTES = 8 << 20;

export interface Server {
  /** With the token. Whoever has it has the user's files. */
  address: string;
  close(): Promise<void>;
}

/** Port 0 is any free one. */
export async function serve(host: Host, code: string, port: number): Promise<Server> {
  const token = randomBytes(24).toString('base64url');
  const http = createServer().listen(port, LOOPBACK);
  await once(http, 'listening').catch(() => Promise.reject(new UserError(messages.portTaken(port))));
  const { origin, host: authority } = new URL(`http://${LOOPBACK}:${(http.address() as AddressInfo).port}`);

  /** The file asked for, if the request has our Host (against DNS rebinding), no foreign Origin, and the token. */
  const admit = ({ headers, url = '' }: IncomingMessage): string | undefined => {
    const [, given = '', name] = /^\/([\w-]+)\/([^/?]*)/.exec(url) ?? [];
    const hasToken = given.length === token.length && timingSafeEqual(Buffer.from(given), Buffer.from(token));
    return hasToken && headers.host === authority && (headers.origin ?? origin) === origin ? name : undefined;
  };

  http.on('request', async (request, response) => {
    const name = request.method === 'GET' ? admit(request) : undefined;
    const file = name === undefined ? undefined : await windowFile(code, name, `ws://${authority}`);
    response.writeHead(file ? 200 : name === undefined ? 403 : 404, file?.headers).end(file?.body);
  });

  const sockets = new WebSocketServer({ noServer: true, maxPayload: 2 * MAX_FILE_BYTES });
  http.on('upgrade', (request, socket, head) => {
    if (admit(request) === '' && request.headers.origin === origin) {
      sockets.handleUpgrade(request, socket, head, (page) => attend(host, page));
    } else {
      // Left half open, it would be waited for in `close`.
      const hangUp = () => socket.destroy();
      socket.on('error', hangUp).end('HTTP/1.1 403 Forbidden\r\n\r\n', hangUp);
    }
  });

  return {
    address: `${origin}/${token}/`,
    async close() {
      for (const page of sockets.clients) page.terminate();
      http.close().closeAllConnections();
      await once(http, 'close');
    },
  };
}

function attend(host: Host, page: WebSocket): void {
  let missedFrames = false;
  const catchUp = () => {
    if (!missedFrames || page.bufferedAmount > 0) return;
    missedFrames = false;
    void host.answer({ id: 0, name: 'machine.attach', args: {} });
  };
  const send = (message: HostMessage) => page.send(encode(message, { ignoreUndefined: true }), catchUp);

  const stopListening = host.listen((message) => {
    const isFrame = message.kind === 'event' && message.event === 'machine.screen';
    if (isFrame && (missedFrames || page.bufferedAmount > MAX_BACKLOG_BYTES)) missedFrames = true;
    else send(message);
  });
  page.on('close', stopListening).on('error', () => page.terminate());
  page.on('message', async (data: Buffer) => {
    const answer = await host.answer(decodeIfWellFormed(data));
    if (answer) send(answer);
  });
}

function decodeIfWellFormed(data: Buffer): unknown {
  try {
    return decode(new Uint8Array(data));
  } catch {
    return undefined;
  }
}
