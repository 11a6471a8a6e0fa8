import { execFileSync } from 'node:child_process';
import { version } from '../../package.json';

/** Packs the unpacked Linux app with the system's own tar, which unlike electron-builder's tool needs no download. */
export function makeTarball(unpacked: string): void {
  const tarball = `release/doslab-${version}-linux-x64.tar.gz`;
  const options = ['--owner=0', '--group=0', '--transform=s,^\\.,doslab,'];
  execFileSync('tar', ['-czf', tarball, ...options, '-C', unpacked, '.'], { stdio: 'inherit' });
}
