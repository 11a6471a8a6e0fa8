import { execFileSync } from 'node:child_process';
import { chmodSync, cpSync, mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { description, version } from '../../package.json';

const CONTROL = `Package: doslab
Version: ${version}
Architecture: amd64
Maintainer: The doslab authors
Section: education
Priority: optional
Depends: libgtk-3-0t64 | libgtk-3-0, libnss3, libasound2t64 | libasound2, libgbm1
Description: ${description}
`;

const DESKTOP_ENTRY = `[Desktop Entry]
Type=Application
Name=doslab
Comment=${description}
Comment[ru]=Виртуальная лаборатория DOS, в которой видно, как работает многозадачность
Exec=doslab %f
Icon=doslab
Categories=Education;ComputerScience;
MimeType=text/x-pascal;
StartupWMClass=doslab
`;

/** Packs the unpacked Linux app with Debian's own dpkg-deb, which unlike electron-builder's tool needs no download. */
export function makeDeb(unpacked: string): void {
  const root = mkdtempSync(join(tmpdir(), 'doslab-deb-'));
  const at = (path: string) => {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    return join(root, path);
  };
  try {
    cpSync(unpacked, at('opt/doslab'), { recursive: true });
    // Where user namespaces are not allowed, Chromium's sandbox needs its helper to be set-user-ID.
    chmodSync(at('opt/doslab/chrome-sandbox'), 0o4755);
    symlinkSync('/opt/doslab/bin/doslab', at('usr/bin/doslab'));
    cpSync('build/package/icon.png', at('usr/share/icons/hicolor/512x512/apps/doslab.png'));
    cpSync('LICENSE', at('usr/share/doc/doslab/copyright'));
    writeFileSync(at('usr/share/applications/doslab.desktop'), DESKTOP_ENTRY);
    writeFileSync(at('DEBIAN/control'), CONTROL);
    chmodSync(root, 0o755);

    const deb = `release/doslab-${version}-linux-amd64.deb`;
    execFileSync('dpkg-deb', ['--root-owner-group', '-Zgzip', '--build', root, deb], { stdio: 'inherit' });
  } finally {
    rmSync(root, { recursive: true, force: true });
  }
}
