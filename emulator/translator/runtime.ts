/** The WebAssembly that every region runs on: the services that it may call, and the dispatcher. */
import { SLOTS } from '../cpu/core';
import { TAKE_SAMPLE, takeSample } from './samples';
import { Exit, GENERAL_REGISTERS, registerAddress, Shared, setShared, shared, Table } from './shared';
import { VGA_LOCALS, vgaShortcuts } from './vga';
import {
  add,
  and,
  call,
  callIndirect,
  encodeModule,
  equal,
  get,
  load,
  not,
  Op,
  set,
  shiftLeft,
  shiftRight,
  store,
  unsigned,
  when,
} from './wasm';

/** Each takes the budget that is left as its last argument, so that a device can tell the time. */
export interface Services {
  read8(address: number, budget: number): number;
  read16(address: number, budget: number): number;
  write8(address: number, byte: number, budget: number): number;
  write16(address: number, word: number, budget: number): number;
  in8(port: number, budget: number): number;
  in16(port: number, budget: number): number;
  out8(port: number, byte: number, budget: number): number;
  out16(port: number, word: number, budget: number): number;
  escape(opcodeAndModrm: number, operandAddress: number, instructionAddress: number, budget: number): number;
}

const PARAMETERS: Record<keyof Services, number> = {
  read8: 2,
  read16: 2,
  write8: 3,
  write16: 3,
  in8: 2,
  in16: 2,
  out8: 3,
  out16: 3,
  escape: 4,
};

const SERVICES = Object.entries(PARAMETERS).map(([name, parameters]) => ({ name, parameters }));

/** All that a region may call. */
export const CALLABLE = [...SERVICES, TAKE_SAMPLE];
export type Callable = keyof Services | typeof TAKE_SAMPLE.name;

/** Unlike a service, it finds the whole state of the CPU exact. It takes CS:IP, and returns where to go on. */
export type TrapServer = (key: number) => number;
const TRAP_SERVER = { name: 'serveTrap', parameters: 1 };

/** A region takes the block to start at, and CS:IP as one integer. It returns the next CS:IP. */
export const REGION_PARAMETERS = 2;

/** Goes from region to region until there is none at CS:IP, or an exit is asked for. Takes CS:IP and returns it. */
function dispatcher() {
  const [key, slot] = [0, 1];
  const entry = (size: 16 | 32, offset: number) => load(size, get(slot), Table.Entries + offset);
  const body = [
    Op.Loop,
    ...GENERAL_REGISTERS.map((register) => setShared(Shared.Registers + register, load(16, registerAddress(register)))),
    Op.Loop,
    set(slot, shiftLeft(and(add(shiftLeft(shiftRight(get(key), 16), 4), get(key)), SLOTS - 1), 3)),
    when(
      equal(entry(32, 0), get(key)),
      set(key, callIndirect(entry(16, 4), entry(16, 6), get(key))) +
        not(shared(Shared.Exit)) +
        Op.BranchIf +
        unsigned(1),
    ),
    Op.End,
    ...GENERAL_REGISTERS.map((register) => store(16, registerAddress(register), shared(Shared.Registers + register))),
    when(equal(shared(Shared.Exit), Exit.Trap), set(key, call(SERVICES.length, get(key))) + Op.Branch + unsigned(1)),
    Op.End,
    get(key),
  ];
  return { name: 'dispatch', parameters: 1, locals: 1, body: body.join('') };
}

export interface Runtime {
  dispatch(key: number): number;
  /** What a region's module is instantiated with. */
  imports: WebAssembly.Imports;
  regions: WebAssembly.Table;
}

function compileRuntime(): WebAssembly.Module {
  const shortcuts = vgaShortcuts();
  const relays = SERVICES.map(({ name, parameters }, index) => {
    const toHost = call(index, ...Array.from({ length: parameters }, (_, local) => get(local)));
    return { name, parameters, locals: VGA_LOCALS, body: (shortcuts[name] ?? '') + toHost };
  });
  return new WebAssembly.Module(
    encodeModule({
      imports: [...SERVICES, TRAP_SERVER],
      importsTable: true,
      functions: [...relays, takeSample(), dispatcher()],
    }),
  );
}

let runtimeModule: WebAssembly.Module | undefined;

/**
 * Regions reach the services through this module, not directly. The engine compiles an adapter for each JavaScript
 * function that a module imports, which would take longer than compiling the region.
 */
export function createRuntime(
  memory: WebAssembly.Memory,
  services: Services & { serveTrap: TrapServer },
  maxRegions: number,
): Runtime {
  runtimeModule ??= compileRuntime();
  const regions = new WebAssembly.Table({ element: 'anyfunc', initial: maxRegions });
  const { exports } = new WebAssembly.Instance(runtimeModule, { host: { memory, table: regions, ...services } });
  return { dispatch: exports.dispatch as Runtime['dispatch'], imports: { host: { memory, ...exports } }, regions };
}
