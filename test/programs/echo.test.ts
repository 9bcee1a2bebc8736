import { expect, test } from 'vitest';
import { play } from './play.ts';

test('sleeps until a key comes, sends it back and sleeps again', () => {
  const echo = play('echo').seconds(0.1);
  expect([echo.output, echo.activity]).toEqual(['', 'waiting']);
  expect(echo.type('Hello').seconds(0.1).output).toBe('Hello');
  expect(echo.lamps).toMatch(/INTE.*HLTA/);
  expect(echo.activity).toBe('waiting');
});

test('sends back the whole of a paste', () => {
  const text = 'The quick brown fox. '.repeat(20);
  expect(play('echo').seconds(0.1).paste(text).seconds(5).output).toBe(text);
});

test('never wakes with its interrupt unwired', () => {
  const echo = play('echo', { jumpers: {} }).seconds(0.1).type('a').seconds(1);
  expect([echo.output, echo.activity]).toEqual(['', 'stuck']);
});
