import { expect, test } from 'vitest';
import { play } from './play.ts';

const isPrime = (n) => n > 1 && Array.from({ length: Math.floor(Math.sqrt(n)) - 1 }).every((_, i) => n % (i + 2));
const primesFrom = (first, count) => {
  const primes = [];
  for (let n = first; primes.length < count; n++) if (isPrime(n)) primes.push(n);
  return primes;
};
/** The numbers in the upper window, but for the last, which may be half printed. */
const numbersOn = (screen) => screen.slice(4, 14).join(' ').match(/\d+/g).slice(0, -1).map(Number);
const typedOn = (screen) => screen.slice(16, 23).flatMap((row) => row.trim() || []);
/** No two neighbours are alike, and none is a character that the program prints for itself. */
const marks = (count) => Array.from({ length: count }, (_, index) => '!#$%&*+/<=>'[index % 11]).join('');
const marksIn = (text) => text.replace(/[^!#$%&*+/<=>]/g, '');

test('prints the primes in order', async () => {
  const numbers = numbersOn(await play('typeahead').seconds(1.5).screen());
  expect(numbers.length).toBeGreaterThan(20);
  expect(numbers).toEqual(primesFrom(2, numbers.length));
});

test('starts again after the last prime that fits in 16 bits', async () => {
  const program = play('typeahead').seconds(0.1);
  program.put(program.addressOf('PRIME'), '00 FF').runUntil(() => program.output.includes(' 13'));
  expect(numbersOn(await program.screen()).join(' ')).toContain(`${primesFrom(0xff00, 21).join(' ')} 2 3 5`);
});

test('shows what is typed among the primes, even before the greeting is done', async () => {
  const program = play('typeahead').seconds(0.01).type('Hello\r\n\bworlx\x7fd\x1b[A').seconds(2);
  const screen = await program.screen();
  expect(typedOn(screen)).toEqual(['Hello', 'world^[[A_']);
  const numbers = numbersOn(screen);
  expect(numbers).toEqual(primesFrom(numbers[0], numbers.length));
});

test('loses nothing from a burst much longer than the ring', () => {
  const program = play('typeahead').seconds(0.01).type(marks(3000)).seconds(8);
  expect(marksIn(program.output)).toBe(marks(3000));
});

test('loses nothing from a long paste, and wraps its lines', async () => {
  const program = play('typeahead').seconds(1).paste(marks(500)).seconds(30);
  expect(typedOn(await program.screen()).join('')).toBe(`${marks(500)}_`);
});

test('prints nothing with its interrupt unwired', () => {
  const program = play('typeahead', { jumpers: {} }).type('a').seconds(1);
  expect([program.output, program.activity]).toEqual(['', 'stuck']);
});
