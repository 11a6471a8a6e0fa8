import { disassemble, linear } from '../../emulator';
import { hex, hexWord, type Message, UserError } from '../../text';
import type { Context } from '../program/call-stack';
import { farAddress, type Guest } from '../program/guest';
import type { Author } from '../program/symbols';
import type { SourceLine } from '../result';
import type { Run } from '../run/run';
import { type Thread, threadOf } from '../watch/state';
import type { Watcher } from '../watch/watcher';
import { addressOf, evaluate, type Watched } from './expression';
import { isOver, threadRow } from './overview';
import { Scope } from './scope';
import { type ValueView, viewOf } from './values';

/** What to look at: by default the running thread, and its innermost frame in the student's code. */
export interface Focus {
  thread?: number;
  frame?: number;
  watches: string[];
  /** A variable, a pointer or `segment:offset`. Empty for the top of the thread's stack. */
  memory: string;
}

export interface CodeLine {
  address: string;
  bytes: string;
  text: string;
  /** The routine that it calls. */
  callee?: string;
  /** On the first instruction of each statement. */
  starts?: SourceLine;
  isCurrent: boolean;
}

export interface Inspection {
  thread: number;
  frames: { routine: string; author: Author; at?: SourceLine }[];
  frame: number;
  variables: ValueView[];
  watches: Watched[];
  /** From the processor, or from `TS` for a thread that is not running. */
  registers: [name: string, value: string][];
  code: CodeLine[];
  memory: { address: number; bytes: Uint8Array } | { error: Message };
}

const REGISTERS = ['ax', 'bx', 'cx', 'dx', 'si', 'di', 'bp', 'sp', 'ds', 'es', 'ss', 'cs', 'ip', 'flags'] as const;
const MEMORY_BYTES = 128;
const STATEMENTS_BEFORE = 8;
const INSTRUCTIONS_AFTER = 50;

export function inspect(run: Run, focus: Focus, showsScheduler = false): Inspection {
  const { watcher } = run;
  const { guest, state } = watcher;
  const thread = threadOf(state, focus.thread ?? run.thread) ?? state.current;
  const isRunning = thread === state.current;
  const context = watcher.contextOf(thread);
  const frames = isOver(run) ? [] : watcher.framesOf(thread);
  const usual = frames.findIndex(({ routine: { author } }) =>
    isRunning && showsScheduler ? author !== 'library' : author === 'student',
  );
  const index = focus.frame !== undefined && focus.frame < frames.length ? focus.frame : Math.max(0, usual);
  const scope = new Scope(guest, frames[index]);
  const showsProcessor = isRunning && focus.frame === undefined;
  return {
    thread: thread.handle,
    frames: frames.map(({ routine, address }) => ({
      routine: routine.name,
      author: routine.author,
      at: guest.symbols.lineAt(address),
    })),
    frame: index,
    variables: scope.own().map(([name, variable]) => viewOf(guest, name, variable)),
    watches: focus.watches.map((text) => evaluate(scope, text)),
    registers: registersOf(watcher, thread, context),
    code: codeAround(guest, showsProcessor ? guest.address : (frames[index]?.address ?? guest.address)),
    memory: memoryAt(scope, focus.memory, context),
  };
}

export function processorRegisters({ cpu }: Guest): [string, string][] {
  return REGISTERS.map((name) => [name.toUpperCase(), hexWord(cpu[name])]);
}

function registersOf(watcher: Watcher, thread: Thread, context: Context | undefined): [string, string][] {
  if (thread === watcher.state.current) return processorRegisters(watcher.guest);
  const saved = thread.stack ? threadRow(watcher, thread.handle) : [];
  const known = new Map([
    ...Object.entries(context ?? {}).map(([name, value]) => [name.toUpperCase(), hexWord(value)] as const),
    ...saved.map(([field, value]) => [field.toUpperCase().replace('_REG', ''), value] as const),
  ]);
  return REGISTERS.map((name) => [name.toUpperCase(), known.get(name.toUpperCase()) ?? '····']);
}

/** Code can be read only forwards, so we begin at the start of a statement, or else at the place itself. */
function codeAround(guest: Guest, address: number): CodeLine[] {
  const { symbols } = guest;
  const routine = symbols.routineAt(address);
  const segment = routine?.segment ?? guest.cpu.cs;
  const current = (address - linear(segment, 0)) & 0xffff;
  const read = (offset: number) => guest.byte(linear(segment, offset & 0xffff));
  const statements = routine?.lines ?? [];
  const lines: CodeLine[] = [];
  const first = statements.filter(({ offset }) => offset <= current).slice(-STATEMENTS_BEFORE)[0]?.offset ?? current;
  for (let offset = first, after = 0; after < INSTRUCTIONS_AFTER && offset < (routine?.end ?? 0x10000); ) {
    const { length, text, target } = disassemble(read, offset);
    const isCall = target !== undefined && text.startsWith('call');
    lines.push({
      address: farAddress({ segment, offset }),
      bytes: Array.from({ length }, (_, index) => hex(read(offset + index), 2)).join(''),
      text,
      callee: isCall ? symbols.routineAt(linear(target.segment ?? segment, target.offset))?.name : undefined,
      starts: statements.some((each) => each.offset === offset) ? symbols.lineAt(linear(segment, offset)) : undefined,
      isCurrent: offset <= current && current < offset + length,
    });
    offset += length;
    if (offset > current) after++;
  }
  return lines;
}

function memoryAt(scope: Scope, text: string, context: Context | undefined): Inspection['memory'] {
  try {
    const address = text.trim() === '' ? linear(context?.ss ?? 0, context?.sp ?? 0) : addressOf(scope, text);
    return { address, bytes: scope.guest.copy(address, MEMORY_BYTES) };
  } catch (error) {
    if (error instanceof UserError) return { error: error.text };
    throw error;
  }
}
