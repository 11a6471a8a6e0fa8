import { decode, disassemble, linear, type MemoryOperand } from '../../emulator';
import type { Guest } from '../program/guest';
import type { Routine, SchedulerRoutine } from '../program/symbols';

/** An instruction before which a tick is worth trying. */
export interface Point {
  address: number;
  /** The routine of the scheduler that it calls, whose argument is on top of the stack. */
  calls: SchedulerRoutine | undefined;
  access: Access | undefined;
  /** It hands over to a routine of the library, or to a repeated instruction, either of which a tick can cut in two. */
  isDivisible: boolean;
}

/** An instruction's use of its operand in memory. */
export interface Access {
  operand: MemoryOperand;
  /** False if it only overwrites what is there. */
  reads: boolean;
}

const TOLD_APART: SchedulerRoutine[] = ['EnterCritical', 'LeaveCritical', 'StopThread', 'RunThread', 'LoopBack'];

/** Memory that is not a local variable, a port, or a service of DOS or the BIOS. */
const REACHES_OUT = /^(?!lea )[^[]*\[(?!bp)|(^| )(movs|stos|lods|cmps|scas)[bw]$|^(int|in|out) /;

/**
 * The instructions of the student's code whose effect another thread could see. A tick between two of them has the
 * same result as a tick just before the second, unless the first is divisible.
 */
export function findPoints(guest: Guest): Point[] {
  return guest.symbols.routines.filter(({ author }) => author === 'student').flatMap((each) => pointsIn(guest, each));
}

function pointsIn(guest: Guest, routine: Routine): Point[] {
  const { symbols } = guest;
  const readByte = (offset: number) => guest.byte(routine.base + offset);
  const points: Point[] = [];
  for (let offset = routine.body; offset < routine.exit; ) {
    const { length, text, target } = disassemble(readByte, offset);
    const callee = target && symbols.routineAt(linear(target.segment ?? routine.segment, target.offset));
    const callsOut = callee !== undefined && callee.author !== 'student';
    if (callsOut || REACHES_OUT.test(text)) {
      const calls = callsOut ? TOLD_APART.find((name) => symbols.schedulerRoutine(name) === callee) : undefined;
      const isDivisible = callee?.author === 'library' || text.startsWith('rep');
      points.push({ address: routine.base + offset, calls, isDivisible, access: accessOf(decode(readByte, offset)) });
    }
    offset += length;
  }
  return points;
}

function accessOf({ mnemonic, operands }: ReturnType<typeof decode>): Access | undefined {
  const operand = operands.find((each) => each.kind === 'memory');
  return operand && { operand, reads: mnemonic !== 'mov' || operand !== operands[0] };
}
