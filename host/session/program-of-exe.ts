import type { DrivePath } from '../../emulator';
import { type BuildOptions, buildProgram, type Program } from '../../lab';
import type { Workspace } from '../workspace/workspace';

/** An EXE has no debug information of its own, but the source beside it may compile to the very same bytes. */
export function programOfExe(workspace: Workspace, path: DrivePath, options: BuildOptions): Program {
  const drive = workspace.drive();
  const exe = workspace.find(path);
  const image = exe ? drive.read(exe) : new Uint8Array();
  const source = /\.exe$/i.test(path) && workspace.find(path.replace(/exe$/i, 'PAS'));
  const build = source ? buildProgram(drive, source, options) : undefined;
  const same = build?.kind === 'program' && Buffer.compare(build.program.image, image) === 0;
  return same ? build.program : { file: path, path, image, sources: {} };
}
