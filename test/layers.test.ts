import { readdirSync, readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { expect, test } from 'vitest';

const SOURCE = join(import.meta.dirname, '../src');

/** Every import in the source as a pair of paths, those of types and those made on demand included. */
function readImports() {
  const files = readdirSync(SOURCE, { recursive: true }).map((file) => file.replaceAll('\\', '/'));
  return files
    .filter((file) => /\.tsx?$/.test(file))
    .flatMap((file) =>
      Array.from(
        readFileSync(join(SOURCE, file), 'utf8').matchAll(/(?:from |import |import\()'(\.[^']+)'/g),
        ([, path]) => [file, posix.join(posix.dirname(file), path)],
      ),
    );
}

/** For each folder, the sibling folders that it imports. */
function linksBetweenSiblings(imports) {
  const links = new Map();
  for (const pair of imports) {
    const [from, to] = pair.map((path) => path.split('/').slice(0, -1));
    const depth = from.findIndex((name, at) => name !== to[at]);
    if (depth < 0 || depth >= to.length) continue;
    const [one, other] = [from, to].map((folders) => folders.slice(0, depth + 1).join('/'));
    links.set(one, new Set(links.get(one)).add(other));
  }
  return links;
}

function foldersOnCircles(links) {
  return [...links.keys()].filter((folder) => {
    const reached = new Set(links.get(folder));
    for (const each of reached) for (const next of links.get(each) ?? []) reached.add(next);
    return reached.has(folder);
  });
}

const links = linksBetweenSiblings(readImports());

test('a circle of sibling folders is found, however deep and long', () => {
  const imports = [
    ['w/a/x.ts', 'w/b/deep/y.ts'],
    ['w/b/y.ts', 'w/c/z.ts'],
    ['w/c/z.ts', 'w/a/x.ts'],
    ['w/d/z.ts', 'w/a/x.ts'],
  ];
  expect(foldersOnCircles(linksBetweenSiblings(imports))).toEqual(['w/a', 'w/b', 'w/c']);
});

test('sibling folders import one way only', () => {
  expect(links.get('web/features')).toContain('web/state');
  expect(foldersOnCircles(links)).toEqual([]);
});

test('no feature reaches into another', () => {
  expect([...links].filter(([folder]) => /^web\/features\/[^/]+$/.test(folder))).toEqual([]);
});
