import { hex } from '../../../text';
import type { Functions } from '../../bios/rom';
import { linear } from '../../memory';
import { paragraphsFor } from '../arena';
import type { Dos } from '../dos';
import { Failure, fail } from '../errors';
import type { Location } from '../file-system';
import { Access, type Stream } from '../open-files';
import { packTimestamp, unpackTimestamp } from '../timestamps';

const NOT_INHERITED = 0x80;
const DRIVE_C = 2;

const enum DeviceBit {
  Input = 0x01,
  Output = 0x02,
  Null = 0x04,
  Fast = 0x10,
  Raw = 0x20,
  NotAtEnd = 0x40,
  IsDevice = 0x8080,
}

/** What function 6Ch does if the file is there, and if it is not. */
const enum Opening {
  Open = 0x01,
  Replace = 0x02,
  CreateIfAbsent = 0x10,
}

const enum Opened {
  AsItWas = 1,
  New = 2,
  Emptied = 3,
}

/** The functions that make and use handles. */
export function fileFunctions(dos: Dos): Functions {
  const { files, handles, terminal, rom } = dos;
  const { cpu, memory } = dos.board;
  const stream = () => handles.streamOf(cpu.bx);

  const open = (location: Location, mode: number) => {
    if ((mode & 7) > Access.ReadWrite) fail(Failure.InvalidAccessMode);
    cpu.ax = handles.add(() => files.open(location, mode & 7));
    const number = handles.streamOf(cpu.ax);
    files.stream(number).inheritable = !(mode & NOT_INHERITED);
    dos.spendOnBytes(files.size(number));
  };
  const create = (location: Location) => (cpu.ax = handles.add(() => files.create(location, cpu.cx)));
  /** Saving costs time in proportion, as the host's work does. */
  const saving = (action: (number: number) => void) => () => {
    const number = stream();
    dos.spendOnBytes(files.size(number));
    action(number);
  };

  return dos.reportingErrors({
    0x3c: () => create(dos.locate()),
    0x3d: () => open(dos.locate(), cpu.al),
    0x3e: saving(() => handles.close(cpu.bx)),
    0x3f: () => {
      const bytes = files.read(stream(), cpu.cx);
      if (!bytes) return rom.wait();
      memory.writeBytes(linear(cpu.ds, cpu.dx), bytes);
      cpu.ax = bytes.length;
      dos.spendOnBytes(bytes.length);
    },
    0x40: () => {
      const number = stream();
      const sizeBefore = files.size(number);
      if (files.stream(number).target === 'console' && !terminal.state.raw) terminal.checkForBreak();
      cpu.ax = handles.write(cpu.bx, memory.readBytes(linear(cpu.ds, cpu.dx), cpu.cx));
      dos.spendOnBytes(Math.max(cpu.cx, Math.abs(files.size(number) - sizeBefore)));
    },
    0x42: () => {
      const file = files.stream(stream());
      const origin = [0, file.position, files.size(stream())][cpu.al] ?? fail(Failure.InvalidFunction);
      file.position = typeof file.target === 'number' ? (origin + ((cpu.cx << 16) | cpu.dx)) >>> 0 : 0;
      [cpu.dx, cpu.ax] = [file.position >>> 16, file.position];
    },
    0x44: () => controlDevice(dos),
    0x45: () => (cpu.ax = handles.add(() => files.share(stream()))),
    0x46: () => handles.redirect(cpu.bx, cpu.cx),
    0x57: () => {
      if (cpu.al > 1) fail(Failure.InvalidFunction);
      if (cpu.al === 1) files.setModified(stream(), unpackTimestamp(cpu.dx, cpu.cx));
      else ({ date: cpu.dx, time: cpu.cx } = packTimestamp(files.modified(stream())));
    },
    0x5a: () => {
      // Only a drive's own colon needs no backslash. After any other, the number would be cut off with the extension.
      const directory = dos.pathAt().replace(/(?<!^|\\|^.:)$/, '\\');
      let number = 0;
      while (dos.fileSystem.locate(directory + hex(number, 8), 'short').entry) number++;
      dos.putText(cpu.ds, cpu.dx, directory + hex(number, 8));
      create(dos.locate());
    },
    0x5b: () => {
      const location = dos.locate();
      create(location.entry ? fail(Failure.FileExists) : location);
    },
    0x5c: stream, // with one program running at a time, every lock is granted
    0x67: () => handles.enlarge(cpu.bx, (bytes) => dos.arena.allocate(paragraphsFor(bytes), handles.state.psp)),
    0x68: saving((number) => files.save(number)),
    0x6c: () => {
      const location = dos.locate(cpu.ds, cpu.si);
      const exists = Boolean(location.entry ?? location.device);
      const wanted = cpu.dl & (exists ? Opening.Open | Opening.Replace : Opening.CreateIfAbsent);
      if (!wanted) fail(exists ? Failure.FileExists : Failure.FileNotFound);
      if (wanted === Opening.Open) open(location, cpu.bl);
      else create(location);
      cpu.cx = wanted === Opening.Open ? Opened.AsItWas : exists ? Opened.Emptied : Opened.New;
    },
  });
}

function deviceInformation(target: Stream['target'], raw: boolean): number {
  if (typeof target === 'number' || target === 'unseen') return DRIVE_C;
  if (target === 'null') return DeviceBit.IsDevice | DeviceBit.Null;
  const asConsole = DeviceBit.Input | DeviceBit.Output | DeviceBit.Fast | (raw ? DeviceBit.Raw : 0);
  return DeviceBit.IsDevice | DeviceBit.NotAtEnd | (target === 'console' ? asConsole : 0);
}

/** Function 44h. */
function controlDevice(dos: Dos): void {
  const { files, handles, terminal } = dos;
  const { cpu } = dos.board;
  const stream = () => files.stream(handles.streamOf(cpu.bx));
  switch (cpu.al) {
    case 0x00:
      cpu.ax = cpu.dx = deviceInformation(stream().target, terminal.state.raw);
      break;
    case 0x01:
      if (stream().target === 'console') terminal.state.raw = (cpu.dl & DeviceBit.Raw) !== 0;
      break;
    case 0x06:
      cpu.al = files.hasInput(handles.streamOf(cpu.bx)) ? 0xff : 0;
      break;
    case 0x07: // ready for output
      cpu.al = 0xff;
      break;
    case 0x08: // not removable
      dos.requireDriveC(cpu.bl);
      cpu.ax = 1;
      break;
    case 0x09: // not on a network
    case 0x0e: // has one letter only
      dos.requireDriveC(cpu.bl);
      cpu.al = cpu.dx = 0;
      break;
    default:
      dos.refuse(cpu.ax);
  }
}
