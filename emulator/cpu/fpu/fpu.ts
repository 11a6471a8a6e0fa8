import { ADDRESS_MASK, type Memory } from '../../memory';
import { compare, isSignalling, Order } from './arithmetic';
import { EXTENDED, Exception, type Float, Kind, ONE, WHOLE, zero } from './float';
import { CODECS, type NumberFormat } from './formats';
import { type BareMnemonic, decodeFpu, type FpuInstruction, type MemoryMnemonic } from './opcodes';
import { Control, ENVIRONMENT_BYTES, FpuState, STATE_BYTES, Status } from './state';
import {
  arctangent,
  type Circular,
  circular,
  constant,
  isReducible,
  timesLogarithm,
  timesLogarithmOfOnePlus,
  twoToThePowerLessOne,
} from './transcendental';

/** Unmasked, these leave the registers as they were, so that a handler can look at the operands. */
const BEFORE_RESULT = Exception.Invalid | Exception.Denormal | Exception.ZeroDivide;
/** A result out of range goes to a register with its exponent wrapped, but never to memory. */
const BEFORE_STORE = BEFORE_RESULT | Exception.Overflow | Exception.Underflow;

/** These do not count as the last instruction: an exception handler needs them. */
const ADMINISTRATIVE: readonly string[] = ['fneni', 'fndisi', 'fnclex', 'fninit', 'fnstsw ax'] satisfies BareMnemonic[];

/** Decoded instructions, by the eleven bits of opcode and ModR/M that the chip itself records. */
const decoded = new Array<FpuInstruction | undefined>(0x800).fill(undefined);

/** The 8087. Left out: unnormal numbers, which are normalized when loaded, and the time that instructions take. */
export class Fpu {
  readonly state = new FpuState();
  private readonly unit = this.state.unit;
  /** A memory operand on its way in or out. */
  private readonly bytes = new Uint8Array(STATE_BYTES);
  private readonly view = new DataView(this.bytes.buffer);
  private address = 0;

  constructor(
    private readonly memory: Memory,
    private readonly setAx: (word: number) => void,
  ) {}

  /** Returns whether the instruction raised the interrupt request. */
  execute(opcode: number, modrm: number, operandAddress: number, instructionAddress: number): boolean {
    const { state, unit } = this;
    const code = ((opcode & 7) << 8) | modrm;
    const instruction = (decoded[code] ??= decodeFpu(opcode, modrm));
    const wasRequesting = state.requestsInterrupt;
    let isAdministrative = false;
    unit.raised = 0;
    switch (instruction.kind) {
      case 'memory':
        this.address = operandAddress;
        isAdministrative = instruction.format === 'control';
        if (instruction.format === 'control') this.administer(instruction.mnemonic);
        else this.withMemory(instruction.mnemonic, instruction.format);
        break;
      case 'register':
        this.withRegister(instruction);
        break;
      case 'bare':
        isAdministrative = ADMINISTRATIVE.includes(instruction.mnemonic);
        this.bare(instruction.mnemonic);
    }
    if (!isAdministrative) {
      state.lastInstruction = instructionAddress;
      state.lastOpcode = code;
    }
    state.flags |= unit.raised;
    return !wasRequesting && state.requestsInterrupt;
  }

  snapshot(): Uint8Array {
    this.state.save(this.view);
    return this.bytes.slice();
  }

  restore(image: Uint8Array): void {
    this.bytes.set(image);
    this.state.load(this.view);
  }

  private withMemory(mnemonic: MemoryMnemonic, format: NumberFormat): void {
    const codec = CODECS[format];
    this.state.lastOperand = this.address & ADDRESS_MASK;
    if (mnemonic === 'fst' || mnemonic === 'fstp') {
      const value = this.state.read(0);
      codec.encode(this.view, format === 'extended' ? value : (this.unit.propagated(value) ?? value), this.unit);
      if (this.isStoppedBy(BEFORE_STORE)) return;
      this.store(codec.bytes);
      if (mnemonic === 'fstp') this.pop();
    } else {
      const value = codec.decode(this.fetch(codec.bytes), this.unit);
      if (mnemonic === 'fld') this.push(value);
      else this.combine(mnemonic, 0, value);
    }
  }

  private withRegister({ mnemonic, index, toOther, pops }: FpuInstruction & { kind: 'register' }): void {
    const { state } = this;
    switch (mnemonic) {
      case 'fld':
        this.push(state.read(index));
        break;
      case 'ffree':
        state.free(index);
        break;
      case 'fst':
      case 'fstp':
        this.put(index, state.read(0));
        if (mnemonic === 'fstp') this.pop();
        break;
      case 'fxch': {
        const [top, other] = [state.read(0), state.read(index)];
        this.put(0, other);
        this.put(index, top);
        break;
      }
      case 'fucom':
      case 'fucomp':
        this.compareTopWith(state.read(index), true);
        if (mnemonic === 'fucomp') this.pop();
        break;
      default: {
        const reversed = toOther && mnemonic !== 'fcom' && mnemonic !== 'fcomp';
        this.combine(mnemonic, reversed ? index : 0, state.read(reversed ? 0 : index));
        if (pops) this.pop();
      }
    }
  }

  private combine(mnemonic: MemoryMnemonic, target: number, operand: Float): void {
    const { unit } = this;
    const value = this.state.read(target);
    switch (mnemonic) {
      case 'fadd':
        this.put(target, unit.add(value, operand));
        break;
      case 'fsub':
        this.put(target, unit.subtract(value, operand));
        break;
      case 'fsubr':
        this.put(target, unit.subtract(operand, value));
        break;
      case 'fmul':
        this.put(target, unit.multiply(value, operand));
        break;
      case 'fdiv':
        this.put(target, unit.divide(value, operand));
        break;
      case 'fdivr':
        this.put(target, unit.divide(operand, value));
        break;
      default:
        this.compareTopWith(operand, false);
        if (mnemonic === 'fcomp') this.pop();
    }
  }

  private administer(mnemonic: MemoryMnemonic): void {
    const { state, view } = this;
    switch (mnemonic) {
      case 'fldcw':
        state.control = this.fetch(2).getUint16(0, true);
        break;
      case 'fldenv':
        state.loadEnvironment(this.fetch(ENVIRONMENT_BYTES));
        break;
      case 'frstor':
        state.load(this.fetch(STATE_BYTES));
        break;
      case 'fnstenv':
        state.save(view);
        this.store(ENVIRONMENT_BYTES);
        state.control |= Exception.All;
        break;
      case 'fnsave':
        state.save(view);
        this.store(STATE_BYTES);
        state.initialize();
        break;
      default:
        view.setUint16(0, mnemonic === 'fnstcw' ? state.control : state.status, true);
        this.store(2);
    }
  }

  private bare(mnemonic: BareMnemonic): void {
    const { state, unit } = this;
    switch (mnemonic) {
      case 'fnop':
        break;
      case 'fneni':
        state.control &= ~Control.InterruptsOff;
        break;
      case 'fndisi':
        state.control |= Control.InterruptsOff;
        break;
      case 'fnclex':
        state.flags &= ~Exception.All;
        break;
      case 'fninit':
        state.initialize();
        break;
      case 'fnstsw ax':
        this.setAx(state.status);
        break;
      case 'fdecstp':
        state.rotate(-1);
        break;
      case 'fincstp':
        state.rotate(1);
        break;
      case 'fld1':
        this.push(ONE);
        break;
      case 'fldz':
        this.push(zero(false));
        break;
      case 'fldpi':
      case 'fldln2':
      case 'fldl2e':
      case 'fldl2t':
      case 'fldlg2':
        this.push(constant(unit, mnemonic));
        break;
      case 'fxam':
        this.examine();
        break;
      case 'ftst':
        this.compareTopWith(zero(false), false);
        break;
      case 'fcompp':
      case 'fucompp':
        this.compareTopWith(state.read(1), mnemonic === 'fucompp');
        this.pop();
        this.pop();
        break;
      default:
        this.calculate(mnemonic, state.read(0));
    }
  }

  private calculate(mnemonic: BareMnemonic, top: Float): void {
    const { state, unit } = this;
    switch (mnemonic) {
      case 'fchs':
        this.put(0, top.withSign(!top.negative));
        break;
      case 'fabs':
        this.put(0, top.withSign(false));
        break;
      case 'fsqrt':
        this.put(0, unit.squareRoot(top));
        break;
      case 'frndint':
        this.put(0, unit.propagated(top) ?? unit.narrow(top, WHOLE));
        break;
      case 'fscale':
        this.put(0, unit.scale(top, state.read(1)));
        break;
      case 'f2xm1':
        this.put(0, twoToThePowerLessOne(unit, top));
        break;
      case 'fxtract':
        this.replaceTop(...unit.extract(top));
        break;
      case 'fsin':
        this.trigonometry(top, 'sine');
        break;
      case 'fcos':
        this.trigonometry(top, 'cosine');
        break;
      case 'fsincos':
        this.trigonometry(top, 'sine', () => circular(unit, 'cosine', top));
        break;
      case 'fptan':
        // The chip leaves two numbers whose ratio is the tangent.
        this.trigonometry(top, 'tangent', () => ONE);
        break;
      case 'fprem':
      case 'fprem1': {
        // The reduction is always complete, so C2 is clear.
        const { value, quotient } = unit.remainder(top, state.read(1), mnemonic === 'fprem1');
        this.put(0, value);
        this.setConditions(
          (quotient & 4 ? Status.C0 : 0) | (quotient & 2 ? Status.C3 : 0) | (quotient & 1 ? Status.C1 : 0),
        );
        break;
      }
      default: {
        const operation =
          mnemonic === 'fpatan' ? arctangent : mnemonic === 'fyl2x' ? timesLogarithm : timesLogarithmOfOnePlus;
        this.put(1, operation(unit, state.read(1), top));
        this.pop();
      }
    }
  }

  private trigonometry(angle: Float, name: Circular, pushed?: () => Float): void {
    this.setConditions(isReducible(angle) ? 0 : Status.C2);
    if (!isReducible(angle)) return;
    const value = circular(this.unit, name, angle);
    if (pushed) this.replaceTop(value, pushed());
    else this.put(0, value);
  }

  private compareTopWith(operand: Float, isQuiet: boolean): void {
    const top = this.state.read(0);
    // Only before the 387 can the two infinities be one point, and programs tell the chips apart by it.
    const areOneInfinity =
      top.kind === Kind.Infinity && operand.kind === Kind.Infinity && !(this.state.control & Control.SignedInfinity);
    const order = areOneInfinity ? Order.Equal : compare(top, operand);
    if (order === Order.Unordered) {
      if (!isQuiet || isSignalling(top) || isSignalling(operand)) this.unit.invalid();
      this.setConditions(Status.C3 | Status.C2 | Status.C0);
    } else this.setConditions(order === Order.Less ? Status.C0 : order === Order.Equal ? Status.C3 : 0);
  }

  private examine(): void {
    const { kind, negative, exponent } = this.state.peek(0);
    const ofFinite = exponent < EXTENDED.minExponent ? Status.C3 | Status.C2 : Status.C2;
    const ofKind = [Status.C3, ofFinite, Status.C2 | Status.C0, Status.C0][kind];
    this.setConditions((this.state.isEmpty(0) ? Status.C3 | Status.C0 : ofKind) | (negative ? Status.C1 : 0));
  }

  private setConditions(conditions: number): void {
    this.state.flags = (this.state.flags & ~Status.Conditions) | conditions;
  }

  private isStoppedBy(exceptions: number): boolean {
    return (this.unit.raised & ~this.unit.masks & exceptions) !== 0;
  }

  private put(index: number, value: Float): void {
    if (!this.isStoppedBy(BEFORE_RESULT)) this.state.write(index, value);
  }

  private replaceTop(below: Float, above: Float): void {
    this.push(above);
    this.put(1, below);
  }

  private push(value: Float): void {
    const pushed = this.state.isEmpty(-1) ? value : this.unit.invalid();
    if (this.isStoppedBy(BEFORE_RESULT)) return;
    this.state.rotate(-1);
    this.state.write(0, pushed);
  }

  private pop(): void {
    if (this.isStoppedBy(BEFORE_RESULT)) return;
    this.state.free(0);
    this.state.rotate(1);
  }

  private fetch(length: number): DataView {
    for (let at = 0; at < length; at += 2) this.view.setUint16(at, this.memory.read16(this.address + at), true);
    return this.view;
  }

  private store(length: number): void {
    for (let at = 0; at < length; at += 2) this.memory.write16(this.address + at, this.view.getUint16(at, true));
  }
}
