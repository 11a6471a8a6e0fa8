import { expect, test } from 'vitest';
import { InterruptController } from '../../../emulator/devices/interrupt-controller';
import { PortBus } from '../../../emulator/ports';

function controller(lastWord = 1) {
  const ports = new PortBus();
  const wire = { active: false };
  const chip = new InterruptController(ports, 0x20, (active) => (wire.active = active));
  ports.write8(0x20, 0x11);
  for (const word of [8, 4, lastWord]) ports.write8(0x21, word);
  const request = (...lines: number[]) => {
    for (const line of lines) chip.setRequest(line, true);
  };
  const register = (command: number) => {
    ports.write8(0x20, command);
    return ports.read8(0x20);
  };
  return { chip, ports, wire, request, requests: () => register(0x0a), inService: () => register(0x0b), register };
}

test('a line in service holds back itself and lower ones until its end of interrupt', () => {
  const { chip, ports, wire, request, requests, inService } = controller();
  request(1);
  expect(chip.acknowledge()).toBe(1);
  request(1, 3);
  expect([wire.active, requests(), inService()]).toEqual([false, 0b1010, 0b10]);
  ports.write8(0x20, 0x20);
  expect([wire.active, chip.acknowledge()]).toEqual([true, 1]);
});

test('a higher line nests, and a plain end of interrupt ends the highest', () => {
  const { chip, ports, request, inService } = controller();
  request(3);
  chip.acknowledge();
  request(0);
  expect([chip.acknowledge(), inService()]).toEqual([0, 0b1001]);
  ports.write8(0x20, 0x20);
  expect(inService()).toBe(0b1000);
});

test('a specific end of interrupt ends only the line that it names', () => {
  const { chip, ports, request, inService } = controller();
  for (const line of [3, 0]) {
    request(line);
    chip.acknowledge();
  }
  ports.write8(0x20, 0x63);
  expect(inService()).toBe(1);
});

test('a masked request waits', () => {
  const { ports, wire, request } = controller();
  ports.write8(0x21, 1);
  request(0);
  expect([wire.active, ports.read8(0x21)]).toEqual([false, 1]);
  ports.write8(0x21, 0);
  expect(wire.active).toBe(true);
});

test('with automatic end of interrupt nothing stays in service', () => {
  const { chip, request, inService } = controller(3);
  request(0);
  chip.acknowledge();
  expect(inService()).toBe(0);
});

test('rotation makes the line just served the lowest', () => {
  const { chip, ports, request } = controller();
  request(0);
  chip.acknowledge();
  request(0, 5);
  ports.write8(0x20, 0xa0);
  expect(chip.acknowledge()).toBe(5);
});

test('in special mask mode, masking the line in service lets lower ones through', () => {
  const { chip, ports, wire, request } = controller();
  request(0, 1);
  chip.acknowledge();
  ports.write8(0x21, 1);
  expect(wire.active).toBe(false);
  ports.write8(0x20, 0x68);
  expect(wire.active).toBe(true);
});

test('polling acknowledges, and with no request the answer is line 7', () => {
  const { chip, request, register, inService } = controller();
  expect([register(0x0c), chip.acknowledge()]).toEqual([0, 7]);
  request(4);
  expect([register(0x0c), inService()]).toEqual([0x84, 0x10]);
});

test('a poll tells of the requests as they stood at its command', () => {
  const { ports, request, requests } = controller();
  request(4);
  ports.write8(0x20, 0x0c);
  request(1);
  expect([ports.read8(0x20), requests()]).toEqual([0x84, 0b10]);
});
