import { linear } from '../../emulator';
import type { SourceLine } from '../result';
import type { Guest } from './guest';
import type { Routine } from './symbols';

/** The registers that say where a thread is. */
export interface Context {
  cs: number;
  ip: number;
  ss: number;
  sp: number;
  bp: number;
}

export interface StackFrame {
  routine: Routine;
  /** Inside the instruction that runs next or, for a caller, the one that made the call. */
  address: number;
  ss: number;
  /** Absent while the routine has no frame, and so no variables. */
  bp?: number;
}

const MAX_FRAMES = 200;
/** From the BP of an interrupt procedure up to the IP that the processor pushed. */
const PUSHED_BY_PROLOGUE = 18;
export const PUSHED_BY_PROCESSOR = 6;
/** PUSH BP and MOV BP, SP. */
const FRAME_SETUP_LENGTH = 3;
const NEAR_CALL = 0xe8;
const FAR_CALL = 0x9a;
const SEARCHED_BYTES = 1024;

/** The routines in progress, innermost first, down to the main program or to `root`, the procedure of a thread. */
export function callStack(guest: Guest, context: Context, root?: Routine): StackFrame[] {
  const frames: StackFrame[] = [];
  let place: Context | undefined = context;
  let isCaller = false;
  for (let step = 0; place && step < MAX_FRAMES; step++) {
    const address: number = linear(place.cs, place.ip) - (isCaller ? 1 : 0);
    const routine = guest.symbols.routineAt(address);
    const isOutermost = routine !== undefined && (routine === root || routine.kind === 'main');
    const framed = routine && hasFrameAt(routine, address - routine.base);
    const bp: number | undefined = framed ? (isOutermost ? place.bp : frameOf(guest, place, routine)) : undefined;
    if (routine) frames.push({ routine, address, ss: place.ss, bp });
    if (isOutermost) break;
    isCaller = routine !== undefined && routine.call !== 'interrupt';
    place =
      routine && bp !== undefined ? callerByFrame(guest, place.ss, bp, routine) : callerBySearch(guest, place, routine);
  }
  return frames;
}

/** The innermost line that the student wrote. */
export function ownLine(guest: Guest, frames: StackFrame[]): SourceLine | undefined {
  const frame = frames.find(({ routine }) => routine.author === 'student');
  return frame && guest.symbols.lineAt(frame.address);
}

/** Where an interrupt whose return address lies at SS:SP will go back to. */
export function interruptedContext(guest: Guest, ss: number, sp: number, bp: number): Context {
  const { segment, offset } = guest.pointer(linear(ss, sp));
  return { cs: segment, ip: offset, ss, sp: (sp + PUSHED_BY_PROCESSOR) & 0xffff, bp };
}

function hasFrameAt(routine: Routine, offset: number): boolean {
  if (routine.call === 'interrupt') return offset >= routine.body && offset <= routine.exit;
  return routine.hasFrame && offset >= routine.entry + FRAME_SETUP_LENGTH && offset < routine.return;
}

/** Assembler may borrow BP for a while. Then the frame is found under the return address. */
function frameOf(guest: Guest, place: Context, routine: Routine): number | undefined {
  if (routine.call === 'interrupt') return place.bp;
  const caller = place.bp >= place.sp ? returnAt(guest, place, place.bp + 2, routine) : undefined;
  // Almost any word would do for a near return address, so there the call must be found too.
  if (caller && (routine.call === 'far' || calleeBefore(guest, caller) === routine.base + routine.entry))
    return place.bp;
  const slot = findReturn(guest, place, routine);
  return slot === undefined ? undefined : slot - 2;
}

function callerByFrame(guest: Guest, ss: number, bp: number, routine: Routine): Context | undefined {
  const outerBp = guest.word(linear(ss, bp));
  if (routine.call === 'interrupt') return interruptedContext(guest, ss, bp + PUSHED_BY_PROLOGUE, outerBp);
  return returnAt(guest, { ss, bp: outerBp }, bp + 2, routine);
}

/** The BIOS and some assembler routines keep no chain of frames. */
function callerBySearch(guest: Guest, place: Context, routine: Routine | undefined): Context | undefined {
  const slot = findReturn(guest, place, routine);
  return slot === undefined ? undefined : returnAt(guest, place, slot, routine);
}

/** Looks up the stack for the return address of a call of this very routine, or else for any likely one. */
function findReturn(guest: Guest, place: Context, routine: Routine | undefined): number | undefined {
  let likely: number | undefined;
  for (let slot = place.sp; slot < place.sp + SEARCHED_BYTES; slot += 2) {
    const caller = returnAt(guest, place, slot, routine);
    if (!caller) continue;
    if (!routine || routine.call === 'interrupt') return slot;
    const callee = calleeBefore(guest, caller);
    if (callee === routine.base + routine.entry) return slot;
    if (routine.call === 'far' || callee !== undefined) likely ??= slot;
  }
  return likely;
}

/** Where a return address at this place in the stack would lead, if that is into a routine. */
function returnAt(
  guest: Guest,
  { ss, bp }: Pick<Context, 'ss' | 'bp'>,
  slot: number,
  routine?: Routine,
): Context | undefined {
  const { segment, offset } = guest.pointer(linear(ss, slot));
  const isNear = routine?.call === 'near';
  const cs = isNear ? routine.segment : segment;
  const isCode = guest.symbols.routineAt(linear(cs, offset))?.segment === cs;
  return isCode ? { cs, ip: offset, ss, sp: slot + (isNear ? 2 : 4), bp } : undefined;
}

/** The target of the direct call that ends at CS:IP. */
function calleeBefore(guest: Guest, { cs, ip }: Context): number | undefined {
  const end = linear(cs, ip);
  if (guest.byte(end - 5) === FAR_CALL && guest.symbols.routineAt(guest.target(end - 4))) return guest.target(end - 4);
  return guest.byte(end - 3) === NEAR_CALL ? linear(cs, (ip + guest.word(end - 2)) & 0xffff) : undefined;
}
