import type { Functions } from '../../bios/rom';
import { nameOf } from '../../drive/drive';
import { addressOf, readPointer } from '../../far-pointer';
import { linear } from '../../memory';
import type { Dos } from '../dos';
import { Failure, fail } from '../errors';
import { parseExecutable } from '../executable';
import { fold } from '../names';
import { Ending, SHELL_NAME } from '../processes';
import { readEnvironment, readTail } from '../psp';

const enum Exec {
  Run = 0,
  Overlay = 3,
}
const LOADING_COST = 20_000;

/** Memory blocks, and starting and ending programs. */
export function programFunctions(dos: Dos): Functions {
  const { processes, arena, handles } = dos;
  const { cpu } = dos.board;
  const lackMemory = (available: number) => {
    cpu.bx = available;
    fail(Failure.NotEnoughMemory);
  };
  /** Walking the chain takes time in proportion to its length, for the host as for real DOS. */
  const onArena = (action: () => void) => () => {
    cpu.spend(arena.blocks().length * 20);
    action();
  };
  return {
    0x00: () => processes.end(0),
    0x31: () => processes.end(cpu.al, Ending.Resident, cpu.dx),
    0x4c: () => processes.end(cpu.al),
    0x4d: () => {
      cpu.ax = processes.state.lastExit;
      processes.state.lastExit = 0;
    },
    0x50: () => processes.turnTo(cpu.bx),
    0x51: () => (cpu.bx = handles.state.psp),
    0x55: () => processes.makeChildByHand(cpu.dx, cpu.si),
    0x62: () => (cpu.bx = handles.state.psp),
    ...dos.reportingErrors({
      0x48: onArena(() => {
        if (cpu.bx > arena.largestFree) lackMemory(arena.largestFree);
        cpu.ax = arena.allocate(cpu.bx, handles.state.psp);
      }),
      0x49: () => arena.free(cpu.es),
      0x4a: onArena(() => {
        const size = arena.resize(cpu.es, cpu.bx);
        if (size < cpu.bx) lackMemory(size);
      }),
      0x4b: () => exec(dos),
      0x58: () => {
        if (cpu.al === 0) cpu.ax = arena.state.strategy;
        else if (cpu.al === 1) arena.state.strategy = cpu.bx;
        else if (cpu.al === 2)
          cpu.al = 0; // there are no upper memory blocks
        else fail(Failure.InvalidFunction);
      },
    }),
  };
}

function exec(dos: Dos): void {
  const { processes, fileSystem } = dos;
  const { cpu, memory } = dos.board;
  if (cpu.al !== Exec.Run && cpu.al !== Exec.Overlay) dos.refuse(cpu.ax);
  const parameters = linear(cpu.es, cpu.bx);
  const location = dos.locate();
  const load = () => {
    const bytes = fileSystem.read(location);
    cpu.spend(LOADING_COST + bytes.length);
    return { path: location.path, executable: parseExecutable(bytes, location.path) };
  };
  if (cpu.al === Exec.Overlay) {
    processes.place(load().executable, memory.read16(parameters), memory.read16(parameters + 2));
    return;
  }
  const environmentSegment = memory.read16(parameters);
  const launch = {
    file: fold(nameOf(location.path)) === SHELL_NAME ? undefined : load(),
    tail: readTail(memory, addressOf(readPointer(memory, parameters + 2))),
    environment: environmentSegment ? readEnvironment(memory, environmentSegment) : processes.environment,
    streams: dos.handles.inheritedStreams,
  };
  processes.start(launch, true);
}
