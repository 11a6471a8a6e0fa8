import { expect, test } from 'vitest';
import { Guest } from '../guest';

const [DATA, COMMAND] = [0x60, 0x64];

/** With IRQ 1 masked, so that the BIOS takes nothing. */
function polling(): Guest {
  const guest = new Guest();
  guest.out(0x21, 0xff);
  return guest;
}

function answers(guest: Guest): number[] {
  guest.wait(0.1);
  return guest.in(COMMAND) & 1 ? [guest.in(DATA), ...answers(guest)] : [];
}

test.each([
  { what: 'a reset', sent: [0xff], answer: [0xfa, 0xaa] },
  { what: 'an echo', sent: [0xee], answer: [0xee] },
  { what: 'the lights', sent: [0xed, 2], answer: [0xfa, 0xfa] },
  { what: 'a question about its scan codes', sent: [0xf0, 0], answer: [0xfa, 0xfa, 0x41] },
  { what: 'a command in the place of an argument', sent: [0xed, 0xee], answer: [0xfa, 0xee] },
  { what: 'a byte that is no command', sent: [2], answer: [0xfe] },
])('the keyboard answers $what', ({ sent, answer }) => {
  const guest = polling();
  const answered = sent.flatMap((byte) => {
    guest.out(DATA, byte);
    return answers(guest);
  });
  expect(answered).toEqual(answer);
});

test.each([
  { what: 'its command byte', command: 0x20, answer: 0x45 },
  { what: 'its self-test', command: 0xaa, answer: 0x55 },
  { what: 'the test of its interface', command: 0xab, answer: 0 },
])('the controller reports $what', ({ command, answer }) => {
  const guest = polling();
  guest.out(COMMAND, command);
  expect([guest.in(COMMAND), answers(guest)]).toEqual([0x1d, [answer]]);
});

test('keys wait while the controller holds the keyboard off, which its command byte shows', () => {
  const guest = polling();
  guest.out(COMMAND, 0xad, 0x20);
  guest.press('Esc');
  expect(answers(guest)).toEqual([0x55]);
  guest.out(COMMAND, 0xae);
  expect(answers(guest)).toEqual([0x01, 0x81]);
});

test('the command byte can turn the interrupt off, until the program ends', () => {
  const guest = new Guest();
  guest.out(COMMAND, 0x60);
  guest.out(DATA, 0x44);
  guest.press('Esc');
  expect([answers(guest), guest.interrupt(0x16, { ax: 0x100 }).zero]).toEqual([[0x01, 0x81], true]);
  guest.machine.abortProgram();
  expect(guest.command('echo alive')).toBe('alive');
});

test('a byte put in the output buffer passes for a key, and one for the output port does not reach the keyboard', () => {
  const guest = new Guest();
  guest.out(COMMAND, 0xd1);
  guest.out(DATA, 0xdf);
  expect([answers(guest), guest.notices]).toEqual([[], expect.stringContaining('command D1h')]);
  guest.out(COMMAND, 0xd2);
  guest.out(DATA, 0x1e);
  expect(guest.interrupt(0x16, { ax: 0 }).ax).toBe(0x1e61);
});
