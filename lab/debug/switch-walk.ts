import { linear, TIMER_VECTOR } from '../../emulator';
import { hexWord, type Message } from '../../text';
import type { Someone } from '../diagnosis/wording';
import { type Remover, removeAll } from '../listeners';
import { PUSHED_BY_PROCESSOR } from '../program/call-stack';
import { farAddress } from '../program/guest';
import type { Routine } from '../program/symbols';
import { MAIN, type SourceLine } from '../result';
import type { Run } from '../run/run';
import { type Thread, threadOf } from '../watch/state';
import { lastMoment } from './backwards';
import { onLanding } from './debugger';
import { processorRegisters } from './inspection';
import { threadRow } from './overview';
import { WALK_STAGES, type WalkStage, walkMessages } from './switch-walk.messages';

export interface StackWord {
  address: string;
  value: string;
  /** The register that the word is, or will be, in the frame. */
  role?: string;
  /** It is at or above its thread's SP. */
  inUse: boolean;
  /** The processor's SS:SP points at it. */
  isTop: boolean;
}

export interface WalkSide {
  /** From the highest address down, the way a stack grows. */
  stack: StackWord[];
  /** Its row of `TS`. Empty for the main program. */
  row: [field: string, value: string][];
}

export interface WalkStep {
  stage: WalkStage;
  title: Message;
  sentence: Message;
  instruction: number;
  /** The line that has just done it. */
  at?: SourceLine;
  registers: [name: string, value: string][];
  from: WalkSide;
  to: WalkSide;
}

/** One real context switch, with the machine's memory at each of its stages. */
export interface SwitchWalk {
  from: Someone;
  to: Someone;
  preempted: boolean;
  seconds: number;
  steps: WalkStep[];
}

/** From the highest address down. */
const FRAME = ['Flags', 'CS', 'IP', 'AX', 'BX', 'CX', 'DX', 'SI', 'DI', 'DS', 'ES', 'BP'];
const FRAME_BYTES = 2 * FRAME.length;
const LOOK_AHEAD_SECONDS = 3;
const MAX_HANDLER_LENGTH = 20_000;

/** A switch: who takes part, when INT 8 was entered, and where in each stack the frame ends. */
interface Switch extends Omit<SwitchWalk, 'steps' | 'seconds'> {
  enteredAt: number;
  tops: Record<'from' | 'to', { ss: number; sp: number }>;
}

/** The next switch between two threads or, if none comes soon, the last. The run must keep a history. */
export function walkSwitch(run: Run): SwitchWalk | undefined {
  const handler = run.watcher.guest.symbols.schedulerRoutine('TimerHandler');
  const found = handler && (nextSwitch(run) ?? previousSwitch(run));
  if (!found) return undefined;
  const fromItsEve = <Result>(action: () => Result) =>
    run.aside(() => {
      // An INT instruction has been counted by the time that its handler is entered; a tick takes no time.
      const eve = found.preempted ? found.enteredAt : found.enteredAt - 1;
      run.rewind(eve - 1);
      run.runThrough(eve);
      return action();
    });
  const moments = fromItsEve(() => findStages(run, handler, found));
  return fromItsEve(() => {
    const steps = moments.map(([stage, { instruction, at }]) => {
      if (stage === 'interrupt') enterInterrupt(run);
      else run.runThrough(instruction);
      return capture(run, found, stage, at);
    });
    return { from: found.from, to: found.to, preempted: found.preempted, seconds: run.seconds, steps };
  });
}

function nextSwitch(run: Run): Switch | undefined {
  return run.aside(() => {
    let found: Switch | undefined;
    const remove = onSwitch(run, (each) => (found ??= each));
    const limit = run.instructionAt(run.seconds + LOOK_AHEAD_SECONDS);
    while (!found && !run.outcome && run.instructions < limit) run.runThrough(run.instructions + MAX_HANDLER_LENGTH);
    remove();
    return found;
  });
}

function previousSwitch(run: Run): Switch | undefined {
  let last: Switch | undefined;
  lastMoment(run, (seen) =>
    onSwitch(run, (each) => {
      last = each;
      seen();
    }),
  );
  return last;
}

/** The main program has no row in `TS`, so its switches are passed over unless there is only one thread. */
function onSwitch(run: Run, callback: (found: Switch) => void): Remover {
  const { watcher } = run;
  let enteredAt: number | undefined;
  let begun: Switch | undefined;
  const topOf = ({ ss, sp, stack }: Thread) =>
    ss === 0 && stack ? { ss: stack.segment, sp: stack.top } : { ss, sp: sp + PUSHED_BY_PROCESSOR };
  const someone = ({ handle, name }: Thread) => ({ handle, name });
  return removeAll([
    run.machine.cpu.onInterrupt([TIMER_VECTOR], () => (enteredAt = run.instructions)),
    watcher.events.add((event) => {
      if (event.kind !== 'switch' || enteredAt === undefined) return;
      const [from, to] = [threadOf(watcher.state, event.thread), watcher.state.current];
      if (!from || ((from.handle === MAIN || to.handle === MAIN) && watcher.state.threads.length > 2)) return;
      const tops = { from: topOf(from), to: topOf(to) };
      begun = { from: someone(from), to: someone(to), preempted: event.preempted, enteredAt, tops };
    }),
    // The run may end in the middle of a switch.
    onLanding(watcher, 'switch', () => {
      if (begun) callback(begun);
      begun = undefined;
    }),
  ]);
}

function enterInterrupt(run: Run): void {
  const remove = run.machine.cpu.onInterrupt([TIMER_VECTOR], () => run.pause());
  run.advance(run.instructions + MAX_HANDLER_LENGTH);
  remove();
}

/**
 * Steps through the handler and knows each stage by its effect, so any copy of the unit can be walked through.
 * A copy often writes what was there already, so the places that are about to be written are spoilt first.
 */
function findStages(run: Run, handler: Routine, { from, to, tops, preempted }: Switch) {
  const { watcher } = run;
  const { guest, tables } = watcher;
  const { symbols } = guest;
  const moments = new Map<WalkStage, { instruction: number; at?: SourceLine }>();
  const note = (stage: WalkStage, at?: SourceLine) => moments.set(stage, { instruction: run.instructions, at });

  note('before', watcher.lineOf(watcher.state.current));
  const caller = symbols.lineAt(guest.address);
  enterInterrupt(run);
  note('interrupt', preempted ? symbols.lineAt(handler.base + handler.entry) : caller);

  const row = from.handle === MAIN ? undefined : spoil(run, tables.threads.addressOf(from.handle));
  const frame = spoil(run, linear(tops.to.ss, tops.to.sp - FRAME_BYTES));
  const counters = (symbols.scheduler?.globals ?? []).flatMap(({ name, type }) =>
    type.kind === 'integer' ? (symbols.globalOf(symbols.scheduler, name) ?? []) : [],
  );
  const namingTheNext = () => counters.filter((counter) => guest.number(counter) === to.handle).length;
  const namingBefore = namingTheNext();
  const savedStack = () => farAddress(tables.stackOf(from.handle));
  for (let steps = 0; steps < MAX_HANDLER_LENGTH && !moments.has('landed') && !run.outcome; steps++) {
    const { address } = guest;
    const at = symbols.lineAt(schedulerPlace(run));
    // A unit may leave the old frame on the stack and never lay it anew.
    if (address === handler.base + handler.exit && !frame.isRewritten()) frame.mend();
    const stackBefore = savedStack();
    run.runThrough(run.instructions + 1);
    // The stage lasts until the field Stack has been written too.
    if (moments.has('saved') && savedStack() !== stackBefore) note('saved', moments.get('saved')?.at);
    const reached: Partial<Record<WalkStage, boolean>> = {
      pushed: guest.address === handler.base + handler.body,
      saved: row?.isRewritten(),
      chosen: namingTheNext() > namingBefore,
      moved: run.thread === to.handle,
      laid: frame.isRewritten(),
      popped: guest.address === handler.base + handler.return,
      landed: address === handler.base + handler.return,
    };
    for (const stage of WALK_STAGES) if (reached[stage] && !moments.has(stage)) note(stage, at);
  }
  return [...moments].sort(([, a], [, b]) => a.instruction - b.instruction);
}

/** The handler may call Move, or the BIOS. */
function schedulerPlace({ watcher }: Run): number {
  const { address, symbols } = watcher.guest;
  if (symbols.routineAt(address)?.author === 'scheduler') return address;
  const frames = watcher.framesOf(watcher.state.current);
  return frames.find(({ routine }) => routine.author === 'scheduler')?.address ?? address;
}

/** The first and last words of a frame, BP and the flags, are never FFFFh. */
function spoil({ machine, watcher: { guest } }: Run, address: number) {
  const ends = [address, address + FRAME_BYTES - 2];
  const original = ends.map((end) => guest.word(end));
  let isMended = false;
  for (const end of ends) machine.memory.write16(end, 0xffff);
  return {
    isRewritten: () => !isMended && ends.every((end) => guest.word(end) !== 0xffff),
    mend() {
      for (const [index, end] of ends.entries()) machine.memory.write16(end, original[index]);
      isMended = true;
    },
  };
}

function capture(run: Run, found: Switch, stage: WalkStage, at: SourceLine | undefined): WalkStep {
  const { watcher } = run;
  const { guest } = watcher;
  const sideOf = (side: 'from' | 'to'): WalkSide => {
    const { ss, sp: top } = found.tops[side];
    const isCurrent = run.thread === found[side].handle;
    const stack = [undefined, ...FRAME].map((role, index) => {
      const offset = (top - 2 * index) & 0xffff;
      return {
        address: farAddress({ segment: ss, offset }),
        value: hexWord(guest.word(linear(ss, offset))),
        role,
        inUse: offset >= (isCurrent ? guest.cpu.sp : top),
        isTop: isCurrent && offset === guest.cpu.sp,
      };
    });
    return { stack, row: found[side].handle === MAIN ? [] : threadRow(watcher, found[side].handle) };
  };
  return {
    stage,
    ...walkMessages[stage](found),
    instruction: run.instructions,
    at,
    registers: processorRegisters(guest),
    from: sideOf('from'),
    to: sideOf('to'),
  };
}
