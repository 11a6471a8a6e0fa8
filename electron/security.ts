/** Electron's security checklist, as far as it is a matter of code. The fuses are set by the packager. */
import { app, protocol, type Session, session } from 'electron';
import { windowFile } from '../host';

const SCHEME = 'app';
export const WINDOW_URL = `${SCHEME}://doslab/`;

const PERMISSIONS = ['clipboard-read', 'clipboard-sanitized-write', 'fullscreen', 'keyboardLock'];

/** Must be called before the app is ready. */
export function secureApp(): void {
  protocol.registerSchemesAsPrivileged([
    { scheme: SCHEME, privileges: { standard: true, secure: true, codeCache: true } },
  ]);
  app.on('session-created', secureSession);
  app.on('web-contents-created', (_event, contents) => {
    contents.setWindowOpenHandler(() => ({ action: 'deny' }));
    contents.on('will-attach-webview', (event) => event.preventDefault());
    contents.on('will-frame-navigate', (event) => {
      if (event.url !== WINDOW_URL) event.preventDefault();
    });
  });
}

/** The window's files come by a scheme of our own: a page from `file:` could read the whole disk. */
export function serveWindow(code: string): void {
  session.defaultSession.protocol.handle(SCHEME, async ({ url }) => {
    const file = url.startsWith(WINDOW_URL) ? await windowFile(code, url.slice(WINDOW_URL.length)) : undefined;
    return new Response(file?.body, { status: file ? 200 : 404, headers: file?.headers });
  });
}

function secureSession(browsing: Session): void {
  const isAllowed = (permission: string, url = '') => PERMISSIONS.includes(permission) && url.startsWith(WINDOW_URL);
  browsing.setPermissionCheckHandler((contents, permission) => isAllowed(permission, contents?.getURL()));
  browsing.setPermissionRequestHandler((contents, permission, answer) =>
    answer(isAllowed(permission, contents.getURL())),
  );
  // Nothing uses the network, not even the spell checker, which would fetch dictionaries.
  browsing.setSpellCheckerEnabled(false);
  browsing.setSpellCheckerLanguages([]);
  const urls = ['*://*/*', 'ws://*/*', 'wss://*/*', 'file://*/*'];
  browsing.webRequest.onBeforeRequest({ urls }, (_details, answer) => answer({ cancel: true }));
}
