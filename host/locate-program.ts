import { statSync } from 'node:fs';
import { basename, dirname } from 'node:path';
import type { Drive, DrivePath } from '../emulator';
import { DiskError } from './disk/disk-error';
import { realPath } from './disk/files';
import type { Places } from './places';
import { Workspace } from './workspace/workspace';

/** A file named on the command line. Its folder is drive C:, with a local history like any workspace. */
export function locateProgram(path: string, places: Places): { drive: Drive; file: DrivePath } {
  const real = realPath(path);
  if (statSync(real).isDirectory()) throw new DiskError('EISDIR', path);
  return { drive: new Workspace(dirname(real), places).drive(), file: basename(real) };
}
