import { decodeCp866, encodeCp866 } from '../../../text';
import type { Functions } from '../../bios/rom';
import { Attribute } from '../../drive/drive';
import { farPointer } from '../../far-pointer';
import { linear } from '../../memory';
import type { Dos } from '../dos';
import { Failure, fail } from '../errors';
import { attributesOf } from '../file-system';
import { LIMITS } from '../limits';
import { fold, hasWildcards, paddedName } from '../names';
import { SHELL_NAME } from '../processes';

const MAX_CURRENT_DIRECTORY = 63;
const SECTOR_BYTES = 512;
const SECTORS_PER_CLUSTER = 8;
const CLUSTER_BYTES = SECTOR_BYTES * SECTORS_PER_CLUSTER;

/** The functions that take a path, or deal with the drive as a whole. */
export function directoryFunctions(dos: Dos): Functions {
  const { fileSystem, files, processes } = dos;
  const { cpu } = dos.board;
  return {
    0x0d: () => files.saveAll(),
    0x0e: () => (cpu.al = 3), // the drives go up to C:, which stays current
    0x19: () => (cpu.al = 2),
    0x1a: () => (processes.state.transferArea = farPointer(cpu.ds, cpu.dx)),
    0x29: () => parseFileName(dos),
    0x2f: () => ([cpu.es, cpu.bx] = [processes.state.transferArea >>> 16, processes.state.transferArea]),
    0x36: () => {
      cpu.ax = isDriveC(cpu.dl) ? SECTORS_PER_CLUSTER : 0xffff;
      [cpu.bx, cpu.cx, cpu.dx] = [
        fileSystem.freeBytes / CLUSTER_BYTES,
        SECTOR_BYTES,
        (LIMITS.addedBytes * 2) / CLUSTER_BYTES,
      ];
    },
    ...dos.reportingErrors({
      0x39: () => fileSystem.makeDirectory(dos.locate()),
      0x3a: () => fileSystem.removeDirectory(dos.locate()),
      0x3b: () => fileSystem.changeDirectory(dos.locate()),
      0x41: () => files.remove(dos.locate()),
      0x43: () => {
        if (cpu.al > 1) fail(Failure.InvalidFunction);
        const location = dos.locate();
        // Programs read a directory's attributes, change one, and write them all back.
        const own = location.entry?.kind === 'directory' ? Attribute.Directory : 0;
        if (cpu.al === 1) files.setAttributes(location, cpu.cx & ~own);
        // Programs make sure that the shell is there before they run it.
        else if (fold(location.path) === SHELL_NAME) cpu.ax = cpu.cx = Attribute.ReadOnly;
        else cpu.ax = cpu.cx = attributesOf(location.entry ?? fail(Failure.FileNotFound));
      },
      0x47: () => {
        dos.requireDriveC(cpu.dl);
        dos.putText(
          cpu.ds,
          cpu.si,
          fileSystem.shortPath(fileSystem.state.currentDirectory).slice(0, MAX_CURRENT_DIRECTORY),
        );
      },
      0x4e: () => dos.searches.findFirst(dos.pathAt(), cpu.cl),
      0x4f: () => dos.searches.findNext(),
      0x56: () => files.rename(dos.locate(), dos.locate(cpu.es, cpu.di)),
      0x60: () =>
        dos.putText(cpu.es, cpu.di, `C:\\${fileSystem.shortPath(dos.locate(cpu.ds, cpu.si).path)}`.slice(0, 127)),
    }),
  };
}

/** 0 is the current drive, and 1 is A:. */
export function isDriveC(number: number): boolean {
  return number === 0 || number === 3;
}

/** Function 29h, which Exec's callers use to fill in the new program's file control blocks. */
function parseFileName(dos: Dos): void {
  const { cpu, memory } = dos.board;
  const text = decodeCp866(memory.readBytes(linear(cpu.ds, cpu.si), 128));
  const [whole = '', drive = '', name = ''] =
    /^[ \t]*[;,=+]?[ \t]*(?:([a-z]):)?([^\p{Cc} :;,=+/\\"<>|[\]]*)/iu.exec(text) ?? [];
  const number = drive ? drive.toUpperCase().charCodeAt(0) - 0x40 : 0;
  memory.writeBytes(linear(cpu.es, cpu.di), [number, ...encodeCp866(paddedName(name))]);
  cpu.si += whole.length;
  cpu.al = isDriveC(number) ? Number(hasWildcards(name)) : 0xff;
}
