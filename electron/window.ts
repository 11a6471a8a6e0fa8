import { join } from 'node:path';
import { BrowserWindow, nativeTheme, screen } from 'electron';
import type { Host, HostMessage } from '../host';
import { CHANNEL } from './channel';
import { WINDOW_URL } from './security';

const SIZE = { width: 1440, height: 900 };
/** A page that crashes this often would only crash again. */
const MAX_RECOVERIES_A_MINUTE = 5;

export function openWindow(host: Host, code: string): BrowserWindow {
  const room = screen.getPrimaryDisplay().workAreaSize;
  const window = new BrowserWindow({
    width: Math.min(SIZE.width, room.width),
    height: Math.min(SIZE.height, room.height),
    minWidth: 800,
    minHeight: 560,
    title: 'doslab',
    icon: join(code, 'window', 'icon.png'),
    backgroundColor: nativeTheme.shouldUseDarkColors ? '#16181d' : '#f6f7f9',
    webPreferences: {
      preload: join(code, 'preload.cjs'),
      sandbox: true,
      contextIsolation: true,
      nodeIntegration: false,
      spellcheck: false,
      // By default Chromium keeps a script's bytecode only once it has loaded the script twice.
      v8CacheOptions: 'bypassHeatCheck',
    },
  });
  if (room.width <= SIZE.width) window.maximize();
  connect(window, host);
  recoverFromCrashes(window);
  void window.loadURL(WINDOW_URL);
  return window;
}

function connect(window: BrowserWindow, host: Host): void {
  const page = window.webContents;
  const send = (message: HostMessage) => {
    if (!page.isDestroyed() && !page.isCrashed()) page.send(CHANNEL, message);
  };
  window.on('closed', host.listen(send));
  // Only this window can reach its own `ipc`. Of its frames, only the top one with our page is heard.
  page.ipc.on(CHANNEL, async ({ senderFrame }, request: unknown) => {
    if (senderFrame?.parent !== null || senderFrame.url !== WINDOW_URL) return;
    const answer = await host.answer(request);
    if (answer) send(answer);
  });
}

/** The machine and the drafts are the host's, so a new page finds the work as the old one left it. */
function recoverFromCrashes(window: BrowserWindow): void {
  let crashes: number[] = [];
  window.webContents.on('render-process-gone', (_event, { reason }) => {
    crashes = [...crashes.filter((time) => Date.now() - time < 60_000), Date.now()];
    if (reason !== 'clean-exit' && crashes.length <= MAX_RECOVERIES_A_MINUTE) {
      setImmediate(() => window.isDestroyed() || window.webContents.reload());
    }
  });
}
