// Plays Snake by looking at the screen, until it makes a good picture.
import type { Crop } from './screen-picture.ts';
import type { Sitter } from './sitter.ts';

const HEADS = ['""', '..', ': ', ' :'];
const WAYS = { w: [0, -1], s: [0, 1], a: [-1, 0], d: [1, 0] };
const FIELD = { columns: 38, rows: 19 };
const LOOK_SECONDS = 0.04;
const MOST_LOOKS = 3000;
const WANTED_LENGTH = 36;
/** The corners of a winding way through the part that is shown. */
const POSE = [
  [19, 9],
  [19, 3],
  [23, 3],
  [23, 8],
  [27, 8],
  [27, 2],
  [31, 2],
  [31, 6],
  [33, 6],
].map(([x, y]) => ({ x, y }));

export const SNAKE_CROP: Crop = { left: 35, top: 0, right: 79, bottom: 12 };

interface Square {
  x: number;
  y: number;
}

async function look(sitter: Sitter): Promise<{ head?: Square; apple?: Square; body: Square[] }> {
  const squares = (await sitter.screen()).lines
    .slice(2, 2 + FIELD.rows)
    .flatMap((line, y) =>
      Array.from({ length: FIELD.columns }, (_, x) => ({ x, y, tile: line.slice(2 + 2 * x, 4 + 2 * x) })),
    );
  return {
    head: squares.find(({ tile }) => HEADS.includes(tile)),
    apple: squares.find(({ tile }) => tile === '()'),
    body: squares.filter(({ tile }) => tile === '<>'),
  };
}

const distance = (one: Square, other: Square): number => Math.hypot(one.x - other.x, one.y - other.y);

function keyTowards(goal: Square, head: Square, body: Square[]): string {
  const [best] = Object.entries(WAYS)
    .map(([key, [across, down]]) => ({ key, x: head.x + across, y: head.y + down }))
    .filter(({ x, y }) => x >= 0 && x < FIELD.columns && y >= 0 && y < FIELD.rows)
    .filter((square) => body.every((part) => distance(part, square) > 0))
    .sort((one, other) => distance(one, goal) - distance(other, goal));
  return best?.key ?? '';
}

export async function playSnake(sitter: Sitter): Promise<void> {
  let corners: Square[] | undefined;
  let last: Square | undefined;
  for (let looks = 0; looks < MOST_LOOKS; looks++) {
    const { head, apple, body } = await look(sitter.wait(LOOK_SECONDS));
    if (!head || !apple || (last && distance(head, last) === 0)) continue;
    last = head;
    const appleShows = 2 * apple.x > SNAKE_CROP.left && apple.y + 2 <= SNAKE_CROP.bottom;
    if (body.length >= WANTED_LENGTH && appleShows) corners ??= [...POSE];
    if (corners && distance(head, corners[0]) === 0) corners.shift();
    if (corners?.length === 0) return;
    sitter.type(keyTowards(corners?.[0] ?? apple, head, body), 0);
  }
}
