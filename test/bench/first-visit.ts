import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { chromiumPath, launchChromium, servePage } from '../support/chromium.ts';
import { figure, LAPTOP, median, report, WEB } from './measure.ts';

const VISITS = 7;

/** Runs in the page, so that the time is free of the driver's own delays. */
function watchForPanel() {
  window.drawnAtMs = new Promise((resolve) => {
    new MutationObserver(() => document.querySelector('[data-picture=drawn]') && resolve(performance.now())).observe(
      document,
      { subtree: true, attributeFilter: ['data-picture'] },
    );
  });
}

/** A new context has nothing cached or stored. */
async function visit(browser, url, use, slowdown = 1) {
  const context = await browser.newContext({ viewport: LAPTOP, serviceWorkers: 'block' });
  const page = await context.newPage();
  const scripts = new Set();
  page.on('request', (request) => request.url().endsWith('.js') && scripts.add(request.url().replace(url, '')));
  await page.addInitScript(watchForPanel);
  await (await context.newCDPSession(page)).send('Emulation.setCPUThrottlingRate', { rate: slowdown });
  await page.goto(url, { waitUntil: 'commit' });
  const result = await use(page, scripts);
  await context.close();
  return result;
}

const drawnAtMs = (page) => page.evaluate('drawnAtMs');

async function scriptBytes(page, scripts) {
  await drawnAtMs(page);
  await page.waitForTimeout(1500);
  return [...scripts].reduce((sum, path) => sum + gzipSync(readFileSync(join(WEB, path))).length, 0);
}

/** `other` is another build's dist/web. The two take turns, so that a busy computer slows both alike. */
export async function benchFirstVisit(other) {
  if (!chromiumPath) return report('a first visit', 'SKIPPED: no Chromium was found');
  const servers = await Promise.all((other ? [WEB, other] : [WEB]).map(servePage));
  const browser = await launchChromium();
  // This visit also gets the browser's own start-up out of the way.
  const bytes = await visit(browser, servers[0].url, scriptBytes);
  report('script fetched for the first view, gzipped', `${figure(bytes / 1000)} kB`);
  for (const slowdown of [1, 4]) {
    const times = servers.map(() => []);
    for (let round = 0; round < VISITS; round++) {
      for (const [index, { url }] of servers.entries())
        times[index].push(await visit(browser, url, drawnAtMs, slowdown));
    }
    const [ours, theirs] = times.map(median);
    report(
      `time to the drawn panel, ${slowdown === 1 ? 'plain' : `throttled ${slowdown} times`}, median of ${VISITS}`,
      `${figure(ours)} ms${other ? `, against ${figure(theirs)} ms: ${figure(ours / theirs, 2)} of the time` : ''}`,
    );
  }
  await browser.close();
  for (const server of servers) server.close();
}
