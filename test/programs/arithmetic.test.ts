import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { byte, checkProperty, word } from '../support/random.ts';
import { play } from './play.ts';

describe('the routines', () => {
  const altair = play('arithmetic');
  const [RESULTS, FIRST, SECOND] = [0x4100, 0x5000, 0x6000];
  const pair = (value) => [value & 0xff, value >> 8];
  const addresses = Object.fromEntries(
    ['MULT', 'DIVID', 'BINAD', 'BINSU', 'BCDAD', 'BCDSU', 'BRANC'].map((name) => [name, altair.addressOf(name)]),
  );

  /** Calls a routine from a stub at 0, with the carry set so that none can rely on its being clear. */
  function call(name, { a = 0, bc = 0, de = 0, hl = 0 }) {
    const { memory, machine } = altair;
    const stub = [
      [0x31, ...pair(RESULTS + 4)], // LXI SP
      [0x3e, a, 0x01, ...pair(bc), 0x11, ...pair(de), 0x21, ...pair(hl)], // MVI A; LXI B; LXI D; LXI H
      [0x37, 0xcd, ...pair(addresses[name]), 0xe5, 0xf5], // STC; CALL; PUSH H; PUSH PSW
    ].flat();
    memory.set([...stub, 0x76]); // HLT
    altair.press('reset');
    for (let slice = 0; slice < 100 && !machine.halted; slice++) altair.run(400);
    if (!machine.halted) throw new Error(`${name} did not return`);
    const [flags, result, low, high] = memory.subarray(RESULTS, RESULTS + 4);
    return { carry: flags & 1, a: result, hl: (high << 8) | low };
  }

  const pairsFailing = (count, agrees) =>
    Array.from({ length: count * count }, (_, at) => [Math.floor(at / count), at % count])
      .filter(([x, y]) => !agrees(x, y))
      .slice(0, 5);

  function divides(x, y) {
    const { carry, a, hl } = call('DIVID', { hl: x, bc: y });
    return y === 0 ? carry === 1 && hl === x : carry === 0 && hl === Math.floor(x / y) && a === x % y;
  }

  test('multiply every pair of bytes', () => {
    expect(pairsFailing(256, (x, y) => call('MULT', { bc: (x << 8) | y }).hl === x * y)).toEqual([]);
  });

  test('divide every pair of bytes, and report zero', () => {
    expect(pairsFailing(256, divides)).toEqual([]);
  });

  test('divide words', () => {
    checkProperty(fc.property(word, byte, divides), 3000);
  });

  describe.each([
    ['BINAD', 16, 1n],
    ['BINSU', 16, -1n],
    ['BCDAD', 10, 1n],
    ['BCDSU', 10, -1n],
  ])('%s', (name, base, sign) => {
    const limitOf = (size) => BigInt(base) ** BigInt(2 * size);
    const pack = (value, size) => Buffer.from(value.toString(base).padStart(2 * size, '0'), 'hex').reverse();

    function agrees(x, y, size) {
      altair.memory.set([...pack(x, size), 0x55], FIRST);
      altair.memory.set(pack(y, size), SECOND);
      const { carry } = call(name, { bc: (size & 0xff) << 8, de: FIRST, hl: SECOND });
      const exact = x + sign * y;
      const wrapped = (exact + limitOf(size)) % limitOf(size);
      const stored = altair.memory.subarray(FIRST, FIRST + size + 1);
      return carry === Number(exact !== wrapped) && Buffer.from([...pack(wrapped, size), 0x55]).equals(stored);
    }

    test('agrees on every pair of bytes', () => {
      expect(pairsFailing(base * base, (x, y) => agrees(BigInt(x), BigInt(y), 1))).toEqual([]);
    });

    test('agrees on long numbers', () => {
      const cases = fc.oneof(fc.integer({ min: 2, max: 12 }), fc.constant(256)).chain((size) => {
        const number = fc.bigInt({ min: 0n, max: limitOf(size) - 1n });
        return fc.tuple(number, number, fc.constant(size));
      });
      checkProperty(
        fc.property(cases, ([x, y, size]) => agrees(x, y, size)),
        500,
      );
    });
  });

  test('branch to every entry of a full table', () => {
    for (let entry = 0; entry < 256; entry++) {
      altair.memory.set(pair(SECOND + 3 * entry), FIRST + 2 * entry);
      altair.memory.set([0x3e, 255 - entry, 0xc9], SECOND + 3 * entry); // MVI A; RET
    }
    for (let entry = 0; entry < 256; entry++) expect(call('BRANC', { a: entry, hl: FIRST }).a).toBe(255 - entry);
  });
});

describe('at the terminal', () => {
  const PROMPT = 'for the list: ';
  function dialogue(keys) {
    const altair = play('arithmetic');
    altair.waitFor(PROMPT);
    return altair.paste(keys).waitFor(PROMPT, 5);
  }

  test.each([
    ['1255\r255\r', '= 65025'],
    ['265535\r200\r', '= 327 remainder 135'],
    ['27\r0\r', 'Nothing can be divided by zero.'],
    [`3${'f'.repeat(20)}\r1\r`, `= 1${'0'.repeat(20)}`],
    ['41000\r1\r', '= FFF'],
    ['41\r100\r', '= -FF'],
    ['512345678901234567890\r98765432109876543210\r', '= 111111111011111111100'],
    ['61000000\r1\r', '= 999999'],
    ['61\r1000\r', '= -999'],
    ['642\r42\r', '= 0'],
    ['x0719\x7f\x7f13\b2\x1b[A\r\r 3\r', '= 36'],
  ])('%j gives %s', (keys, answer) => {
    expect(dialogue(keys)).toContain(`  ${answer}\r\n`);
  });

  test.each([
    ['1256\r2\r3\r', '0 to 255', 6],
    ['265536\r-1\r9\r3\r', '0 to 65535', 3],
    ['51A\r1\r2\r', '0 to 9', 3],
    [`3${'1'.repeat(21)}\rG\r1\r2\r`, '0 to F', 3],
  ])('%j is asked again', (keys, range, answer) => {
    expect(dialogue(keys)).toMatch(new RegExp(`${range}\\.[^]*= ${answer}\\b`));
  });

  test('Ctrl-C gives up a sum, and ? lists the choices', () => {
    expect(dialogue('112\x03')).not.toContain('=');
    expect(dialogue('?')).toContain('Subtract in BCD');
  });
});
