import { expect, test } from 'vitest';
import { MOST_RECENT_MACHINES, sortOut } from '../../../src/web/state/storage/desk-summary.ts';

const desk = (id, worked, ...checksums) => ({
  id,
  worked,
  changedDisks: checksums.map((checksum) => ({ name: 'a.dsk', checksum })),
});
const many = (count, worked) => Array.from({ length: count }, (_, index) => desk(`${worked} ${index}`, worked));
const ids = (desks) => desks.map(({ id }) => id);

test('machines that were only looked at are not listed, and push nothing out', () => {
  const { listed, surplus } = sortOut([...many(500, false), ...many(MOST_RECENT_MACHINES, true)]);
  expect(listed).toEqual(many(MOST_RECENT_MACHINES, true));
  expect(surplus).toEqual(many(500, false).slice(8));
});

test('past the limit the oldest go, but never the only copy of a changed disk', () => {
  const old = [
    desk('plain', true),
    desk('only', true, 1),
    desk('twin', true, 1),
    desk('copied', true, 2),
    desk('idle', false, 3),
  ];
  const { listed, surplus } = sortOut([desk('new', true, 2), ...many(MOST_RECENT_MACHINES - 1, true), ...old]);
  expect(ids(listed).slice(MOST_RECENT_MACHINES)).toEqual(['only', 'idle']);
  expect(ids(surplus)).toEqual(['plain', 'twin', 'copied']);
});
