import type { Configuration } from 'electron-builder';
import { APP_ID } from '../../electron/app-id';

const PASCAL_SOURCE = 'Pascal source';
const command = (name: string) => [{ from: `build/package/bin/${name}`, to: `bin/${name}` }];

/** What electron-builder makes. The deb and the tar.gz are made by `main.ts` from the unpacked Linux app. */
export const config: Configuration = {
  appId: APP_ID,
  copyright: 'The doslab authors',
  directories: { output: 'release', buildResources: 'build/package' },
  // biome-ignore lint/suspicious/noTemplateCurlyInString: electron-builder fills these in
  artifactName: '${name}-${version}-${os}-${arch}.${ext}',
  files: ['dist', '!dist/doslab.cjs', '!dist/*.bytecode', 'LICENSE'],
  extraResources: [{ from: 'dist/THIRD-PARTY-LICENSES.txt', to: 'THIRD-PARTY-LICENSES.txt' }],
  electronLanguages: ['en-US', 'en', 'ru'],
  // Everything is bundled, and there are no updates to look for.
  npmRebuild: false,
  publish: null,
  electronFuses: {
    runAsNode: false,
    // On a Mac it needs the Keychain, and that a signed app. There are no cookies to protect.
    enableCookieEncryption: process.platform !== 'darwin',
    enableNodeOptionsEnvironmentVariable: false,
    enableNodeCliInspectArguments: false,
    enableEmbeddedAsarIntegrityValidation: true,
    onlyLoadAppFromAsar: true,
    grantFileProtocolExtraPrivileges: false,
    resetAdHocDarwinSignature: true,
  },
  win: {
    target: ['nsis', 'zip'].map((target) => ({ target, arch: ['x64', 'ia32'] })),
    extraFiles: command('doslab.cmd'),
    // Here the name is the registry's key, which every program's file types share.
    fileAssociations: [{ ext: 'pas', name: 'doslab.pas', description: PASCAL_SOURCE }],
  },
  nsis: {
    // One installer holds both builds. With the architecture in its name, two more would be made.
    // biome-ignore lint/suspicious/noTemplateCurlyInString: as above
    artifactName: '${name}-${version}-${os}.${ext}',
    differentialPackage: false,
    oneClick: false,
    perMachine: true,
    allowToChangeInstallationDirectory: true,
    installerLanguages: ['ru_RU', 'en_US'],
    runAfterFinish: false,
  },
  linux: {
    target: 'AppImage',
    category: 'Education',
    extraFiles: command('doslab'),
    mimeTypes: ['text/x-pascal'],
  },
  // By default its menu entry would turn Chromium's sandbox off.
  appImage: { executableArgs: [] },
  mac: {
    target: [{ target: 'dmg', arch: ['x64', 'arm64'] }],
    category: 'public.app-category.education',
    fileAssociations: [{ ext: 'pas', name: PASCAL_SOURCE, role: 'Editor' }],
    extraFiles: command('doslab'),
  },
};
