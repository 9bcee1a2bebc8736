import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { DAZZLER_FORMAT } from '../../../machine/boards/dazzler.ts';
import type { Picture } from '../../../machine/picture.ts';
import { vdmText } from '../../../video/vdm-cells.ts';
import { picture } from '../../state/monitor.ts';
import { preferences } from '../../state/preferences.ts';

const UPDATE_MS = 400;
/** Text that has changed so many times running is a game's, and would never stop talking. */
const RESTLESS_UPDATES = 3;

function labelOf(shown: Picture | undefined): string {
  if (shown?.board !== 'dazzler') return 'No picture';
  const { fine, large, colour } = DAZZLER_FORMAT;
  const side = 32 * (shown.format & fine ? 2 : 1) * (shown.format & large ? 2 : 1);
  return `The Dazzler's picture, ${side} by ${side} dots in ${shown.format & colour ? 'colour' : 'grey'}`;
}

/** The picture for screen readers: the VDM-1's rows, or a label for the Dazzler's dots. */
export function SpokenPicture(): JSX.Element {
  const [{ shown, changes }, setSpoken] = useState({ shown: picture.peek(), changes: 0 });
  useEffect(() => {
    if (changes === 0 && picture.peek() === shown)
      return picture.subscribe((now) => now !== shown && setSpoken({ shown: now, changes: 1 }));
    const timer = setTimeout(
      () => setSpoken({ shown: picture.peek(), changes: picture.peek() === shown ? 0 : changes + 1 }),
      UPDATE_MS,
    );
    return () => clearTimeout(timer);
  }, [shown, changes]);
  if (shown?.board !== 'vdm') return <div class="monitor-label" role="img" aria-label={labelOf(shown)} />;
  const announced = changes <= RESTLESS_UPDATES || preferences.value.screenReader;
  return (
    <div class="unseen" role="log" aria-label="The VDM-1's text" aria-live={announced ? 'polite' : 'off'}>
      {vdmText(shown).map((row, index) => (
        <div key={index}>{row.trim()}</div>
      ))}
    </div>
  );
}
