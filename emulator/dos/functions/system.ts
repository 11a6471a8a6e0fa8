import { encodeCp866 } from '../../../text';
import { type Functions, Op, ROM_SEGMENT } from '../../bios/rom';
import { MILLISECONDS_PER_DAY } from '../../devices/real-time-clock';
import { farPointer, writePointer } from '../../far-pointer';
import { linear } from '../../memory';
import { FIRST_BLOCK } from '../arena';
import type { Dos } from '../dos';

export const DOS_VERSION = 5;
const INVALID = 0xff;
const RUSSIA = 7;
const CODE_PAGE = 866;

/** The little of DOS's own data that programs look at. */
const DATA_SEGMENT = 0x0070;
const IN_DOS_FLAG = 0x10;
const LIST_OF_LISTS = 0x26;

/** Day first; roubles; then the separators of thousands, decimals, dates and times; and a 24-hour clock. */
const COUNTRY_INFORMATION = encodeCp866('\x01\0р.\0\0\0 \0,\0.\0:\0\x03\x02\x01');
const CASE_MAP_FIELD = 0x12;

/** Vectors, the date and time, and questions about the system. */
export function systemFunctions(dos: Dos): Functions {
  const { rom, state } = dos;
  const { cpu, memory } = dos.board;
  const { time } = dos.bios;
  const caseMap = farPointer(ROM_SEGMENT, rom.place(Op.ReturnFar));
  return {
    0x25: () => rom.setVector(cpu.al, farPointer(cpu.ds, cpu.dx)),
    0x2a: () => {
      const now = new Date(time.now);
      [cpu.cx, cpu.dh, cpu.dl, cpu.al] = [
        now.getUTCFullYear(),
        now.getUTCMonth() + 1,
        now.getUTCDate(),
        now.getUTCDay(),
      ];
      cpu.declarePoll();
    },
    0x2b: () => {
      const date = new Date(Date.UTC(cpu.cx, cpu.dh - 1, cpu.dl));
      const isValid =
        cpu.cx >= 1980 && cpu.cx <= 2099 && date.getUTCMonth() === cpu.dh - 1 && date.getUTCDate() === cpu.dl;
      if (isValid) time.setDay(date.getTime() / MILLISECONDS_PER_DAY);
      cpu.al = isValid ? 0 : INVALID;
    },
    0x2c: () => {
      const hundredths = Math.floor((time.now % MILLISECONDS_PER_DAY) / 10);
      [cpu.ch, cpu.cl, cpu.dh, cpu.dl] = [
        hundredths / 360_000,
        (hundredths / 6000) % 60,
        (hundredths / 100) % 60,
        hundredths % 100,
      ];
      cpu.declarePoll();
    },
    0x2d: () => {
      const isValid = cpu.ch < 24 && cpu.cl < 60 && cpu.dh < 60 && cpu.dl < 100;
      if (isValid)
        time.now = time.state.day * MILLISECONDS_PER_DAY + Date.UTC(1970, 0, 1, cpu.ch, cpu.cl, cpu.dh, cpu.dl * 10);
      cpu.al = isValid ? 0 : INVALID;
    },
    0x2e: () => (state.verify = cpu.al & 1),
    0x30: () => ([cpu.ax, cpu.bx, cpu.cx] = [DOS_VERSION, 0xff00, 0]),
    0x33: () => {
      if (cpu.al === 0) cpu.dl = state.checkBreak;
      else if (cpu.al === 1) state.checkBreak = cpu.dl & 1;
      else if (cpu.al === 5)
        cpu.dl = 3; // started from C:
      else if (cpu.al === 6) [cpu.bx, cpu.dx] = [DOS_VERSION, 0];
      else cpu.al = INVALID;
    },
    0x34: () => ([cpu.es, cpu.bx] = [DATA_SEGMENT, IN_DOS_FLAG]),
    0x35: () => ([cpu.es, cpu.bx] = [rom.vector(cpu.al) >>> 16, rom.vector(cpu.al)]),
    0x37: () => ([cpu.al, cpu.dl] = [0, '/'.charCodeAt(0)]),
    0x52: () => {
      memory.write16(linear(DATA_SEGMENT, LIST_OF_LISTS - 2), FIRST_BLOCK);
      [cpu.es, cpu.bx] = [DATA_SEGMENT, LIST_OF_LISTS];
    },
    0x54: () => (cpu.al = state.verify),
    0x59: () => ([cpu.ax, cpu.bx, cpu.ch] = [state.lastFailure, 0x0d04, 1]), // of an unknown class and place
    // Programs ask for Windows 95's long names in case they are there. This is the answer that they are not.
    0x71: () => (cpu.al = 0),
    ...dos.reportingErrors({
      0x38: () => {
        cpu.ax = cpu.bx = RUSSIA;
        if (cpu.dx === 0xffff) return;
        memory.writeBytes(linear(cpu.ds, cpu.dx), COUNTRY_INFORMATION);
        writePointer(memory, linear(cpu.ds, cpu.dx + CASE_MAP_FIELD), caseMap);
        memory.write16(linear(cpu.ds, cpu.dx + CASE_MAP_FIELD + 4), ';'.charCodeAt(0));
      },
      0x66: () => (cpu.bx = cpu.dx = CODE_PAGE),
    }),
  };
}
