import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { assemble } from '../../src/assembler/assemble.ts';
import { drawProgram } from '../../src/build/pictures/pictures.ts';
import { RECIPES } from '../../src/build/pictures/recipes.ts';
import { programFromAssembly } from '../../src/formats/program.ts';
import { SHELF, shelfProgram } from '../../src/shelf/shelf.ts';
import { linesOf } from '../support/assembly.ts';

const built = (name) => readFileSync(new URL(`../../src/generated/pictures/${name}.svg`, import.meta.url), 'utf8');
const wordsOf = (svg) => Array.from(svg.matchAll(/>([^<]+)<\/text>/g), ([, text]) => text.replaceAll('\u00a0', ' '));
const draw = (source) => drawProgram(programFromAssembly('new.asm', assemble(linesOf(source))));
const printing = (bytes) =>
  draw(` MVI A,15H /  OUT 10H /  LXI H,TEXT / NEXT: IN 10H /  ANI 2 /  JZ NEXT /  MOV A,M / DONE: ORA A /  JZ DONE
 OUT 11H /  INX H /  JMP NEXT / TEXT: DB ${bytes},0`);

test('every program on the shelf has a small picture of its own, and every recipe a program', () => {
  const names = SHELF.map(({ name }) => name);
  const pictures = names.map(built);
  expect(new Set(pictures).size).toBe(names.length);
  for (const svg of pictures) {
    expect(svg).toMatch(/^<svg [^>]*viewBox="0 0 320 180"/);
    expect(svg).not.toMatch(/NaN|Infinity|undefined/);
    expect(svg.length).toBeLessThan(10_000);
  }
  expect(names).toEqual(expect.arrayContaining(Object.keys(RECIPES)));
});

test.each(['blocks', 'pong', 'music'])('%s is drawn the same every time', async (name) => {
  expect(await drawProgram(shelfProgram(name))).toBe(built(name));
});

test('the pictures show what the programs worked out', () => {
  expect(wordsOf(built('arithmetic'))).toContain('= 585987448204883');
  expect(wordsOf(built('add')).slice(-5)).toEqual(['5', '+', '3', '=', '8']);
  expect(wordsOf(built('snake'))).toContain('()');
  expect(
    wordsOf(built('snake'))
      .join()
      .match(/&#60;&#62;/g).length,
  ).toBeGreaterThan(25);
});

test('a program with no recipe shows its screen, with its text as text and its lines and blocks as shapes', async () => {
  const svg = await printing(`'<a>  &',13,10,27,'(0lqk',27,'(B',27,'[41m  '`);
  expect(wordsOf(svg)).toEqual(['&#60;a&#62;  &#38;']);
  expect(svg).toContain('textLength="60"');
  expect(svg).toContain('d="M5 30H10M5 30V40M10 30H20M20 30H25M25 30V40"');
  expect(svg).toContain('<path fill="#f0523f" d="M30 20h20v20H30z"/>');
});

test('one that prints nothing shows its lamps', async () => {
  const lit = async (address) => (await draw(` LXI D,${address} / L: LDAX D /  JMP L`)).match(/#glow/g).length;
  expect((await lit('0F000H')) - (await lit('8000H'))).toBe(3);
});
