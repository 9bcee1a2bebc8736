import arimo from '@fontsource/arimo/files/arimo-latin-700-normal.woff2';
import michroma from '@fontsource/michroma/files/michroma-latin-400-normal.woff2';

// A style sheet would be one more file to wait for before these could be asked for.
const FACES = [new FontFace('Arimo', `url(${arimo})`, { weight: '700' }), new FontFace('Michroma', `url(${michroma})`)];
const loads = Promise.allSettled(FACES.map((face) => face.load()));
for (const face of FACES) document.fonts.add(face);

/** Lettering is painted once, so it waits for this. If a font fails, the fallback face will do. */
export async function awaitPanelFonts(): Promise<void> {
  // A preloaded font is ready at once, but its promise waits behind whatever else the page has to do.
  if (FACES.some(({ status }) => status === 'loading')) await loads;
}
