import { existsSync } from 'node:fs';
import { createServer } from 'node:http';
import { delimiter, join } from 'node:path';
import { chromium } from 'playwright-core';
import sirv from 'sirv';

// The shell has no window around its pages, and so takes far less of the processor.
const NAMES = [
  'chromium-headless-shell',
  'chromium',
  'chromium-browser',
  'google-chrome',
  'google-chrome-stable',
  'chrome',
];
const USUAL_PLACES = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  '/Applications/Chromium.app/Contents/MacOS/Chromium',
  'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
];
const onPath = NAMES.flatMap((name) => (process.env.PATH ?? '').split(delimiter).map((folder) => join(folder, name)));
/** Parts of the browser's own window that each cost a process of their own, for every fresh profile. */
const WINDOW_PARTS = 'WebUIOmniboxPopup,WebUIOmniboxAimPopup,InitialWebUI,WebUIReloadButton,PreloadTopChromeWebUI';

export const chromiumPath =
  process.env.TOGGLE80_CHROME || [...onPath, ...USUAL_PLACES].find((path) => existsSync(path));

export function launchChromium(args = [], featuresOff = []) {
  return chromium.launch({
    executablePath: chromiumPath,
    args: ['--disable-quic', `--disable-features=${[WINDOW_PARTS, ...featuresOff]}`, ...args],
  });
}

/** Serves a built page on loopback, under a sub-path to prove that it works from one. */
export async function servePage(folder) {
  const PREFIX = '/some/where';
  const files = sirv(folder, {
    dev: true,
    setHeaders: (response, path) => path.includes('/assets/') && response.setHeader('Cache-Control', 'max-age=3600'),
  });
  const server = createServer((request, response) => {
    if (!request.url.startsWith(`${PREFIX}/`)) return response.writeHead(404).end();
    request.url = request.url.slice(PREFIX.length);
    files(request, response);
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  const close = () => {
    server.closeAllConnections();
    server.close();
  };
  return { url: `http://127.0.0.1:${server.address().port}${PREFIX}/`, close };
}
