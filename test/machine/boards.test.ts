import { describe, expect, test } from 'vitest';
import { Altair } from '../support/altair.ts';

const receive = (altair, board, ...bytes) => {
  for (const byte of bytes) altair.machine.ports[board].receive(byte);
  return altair;
};
const requested = ({ machine }) => machine.interrupts.requested;

describe('the 6850', () => {
  test('reads 02 when idle, 03 with a byte, and repeats the last byte', () => {
    const altair = new Altair();
    expect(altair.in(0x10)).toBe(2);
    receive(altair, '2sio', 0xc1);
    expect([0x10, 0x12, 0x11, 0x10, 0x11].map((port) => altair.in(port))).toEqual([3, 2, 0xc1, 2, 0xc1]);
  });

  test('keeps the old byte in an overrun, and shows it only once that is read', () => {
    const altair = receive(new Altair(), '2sio', 1, 2);
    expect([0x10, 0x11, 0x10, 0x11, 0x10].map((port) => altair.in(port))).toEqual([3, 1, 0x23, 1, 2]);
  });

  test('is empty and inert during a master reset, and the panel cannot reset it', () => {
    const altair = receive(new Altair().out(0x10, 0x95), '2sio', 1).press('reset').press('clear');
    expect(altair.in(0x10)).toBe(0x83);
    receive(altair.out(0x10, 3).out(0x11, 65), '2sio', 2);
    expect([altair.in(0x10), altair.output, altair.out(0x10, 0x15).in(0x10)]).toEqual([0, '', 2]);
  });

  test('drops bit 7 in seven-bit formats', () => {
    expect(receive(new Altair().out(0x10, 0x09), '2sio', 0xc1).in(0x11)).toBe(0x41);
  });

  test('asks for a transmit interrupt whenever its buffer is free', () => {
    const altair = new Altair().out(0x12, 0x35);
    expect([requested(altair), altair.in(0x12)]).toEqual([true, 0x82]);
    expect(requested(altair.out(0x13, 1, 2))).toBe(false);
    expect(requested(altair.idle(2083))).toBe(true);
    expect(requested(altair.out(0x12, 0x15))).toBe(false);
  });

  test('costs one wait state to read', () => {
    expect(new Altair().put(0, 'DB 10 DB 00').press('singleStep', 6).cpu.tStates).toBe(21);
  });
});

test.each([
  ['the 2SIO at 110 baud, 8N2', { twoSioBaud: 110 }, 0x10, 0x11, 200_000],
  ['the 2SIO at 1200 baud, divided by 64', { twoSioBaud: 1200 }, 0x10, 0x16, 66_667],
  ['the SIO at 9600 baud', {}, 0x00, 0, 2083],
  ['the ACR', {}, 0x06, 0, 66_667],
])('a second byte waits one character time on %s', (_name, setup, port, control, tStates) => {
  const altair = new Altair(setup).out(port, control);
  const status = () => altair.machine.bus.peek(0x42, port);
  const ready = status();
  altair.out(port + 1, 1);
  expect(status()).toBe(ready);
  altair.out(port + 1, 2).idle(tStates - 1);
  expect(status()).not.toBe(ready);
  altair.idle(1);
  expect(status()).toBe(ready);
});

test('the SIO is active low, takes the new byte in an overrun, and loses its enables to CLR', () => {
  const altair = new Altair().out(0, 1);
  expect(altair.in(0)).toBe(1);
  expect(requested(receive(altair, 'sio', 5, 6).press('reset'))).toBe(true);
  expect(requested(altair.press('clear'))).toBe(false);
  expect([altair.in(0), altair.in(1), receive(altair, 'sio', 7).in(0)]).toEqual([0x10, 6, 0]);
});

describe('the 88-VI', () => {
  const asking = () => new Altair({ jumpers: { sio: 5, acr: 2 } }).out(0, 2).out(6, 2);

  test.each([
    [0x00, undefined],
    [0xc0, 0xd7],
    [0xc7, 0xd7],
    [0xcc, 0xd7],
    [0xcd, undefined],
  ])('with control byte %i supplies %s', (control, vector) => {
    const { interrupts } = asking().out(0xfe, control).machine;
    expect(interrupts.requested ? interrupts.vector : undefined).toBe(vector);
  });

  test('passes to the lower level when the higher withdraws', () => {
    expect(asking().out(0xfe, 0x80).out(6, 0).machine.interrupts.vector).toBe(0xef);
  });

  test('hears nothing from an unwired source', () => {
    expect(requested(new Altair({ jumpers: {} }).out(0, 2).out(0xfe, 0xf0).idle(100_000))).toBe(false);
  });

  test('holds a tick until it is cleared, and does not drift', () => {
    const altair = new Altair({ jumpers: { rtc: 1 } }).out(0xfe, 0xf0);
    expect([requested(altair.idle(33_332)), requested(altair.idle(1)), requested(altair.out(0xfe, 0x80))]).toEqual([
      false,
      true,
      true,
    ]);
    altair
      .out(0xfe, 0xc0)
      .idle(20_000_000 - 33_334)
      .out(0xfe, 0xd0);
    expect([requested(altair), requested(altair.idle(1))]).toEqual([false, true]);
  });
});

test('time stays exact past 2^32 T-states', () => {
  const altair = new Altair({ jumpers: { rtc: 0 } })
    .put(0, '04 3E D0 D3 FE FB C3 06 00')
    .press('run')
    .idle(2 ** 32 - 1000);
  altair.out(0xfe, 0xf0).seconds(1.001);
  expect(altair.cpu.b).toBe(61);
});
