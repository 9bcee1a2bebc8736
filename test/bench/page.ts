import { existsSync, readFileSync } from 'node:fs';
import { flatten } from '../../src/machine/image.ts';
import { chromiumPath, launchChromium, servePage } from '../support/chromium.ts';
import { figure, LAPTOP, report, WEB } from './measure.ts';
import { POLLING, programOf } from './workloads.ts';

const FLOOD = "MORE: INR A /  ANI 3FH /  ADI ' ' /  OUT 11H /  JMP MORE";

function countFrames() {
  const request = window.requestAnimationFrame;
  window.framesAsked = 0;
  window.requestAnimationFrame = (callback) => {
    window.framesAsked++;
    return request(callback);
  };
}

/** From the switch's press to the lamps' readout showing it, in milliseconds. */
function timeReset() {
  const [reset, status] = ['Reset', 'Status lamps'].map((name) => document.querySelector(`[aria-label="${name}"]`));
  const key = (type) => reset.dispatchEvent(new KeyboardEvent(type, { key: ' ', code: 'Space', bubbles: true }));
  return new Promise((finish) => {
    const due = performance.now() + 50;
    // The wait for the page to get round to the press counts too.
    setTimeout(() => key('keydown'), 50);
    new MutationObserver((_, observer) => {
      if (status.textContent !== '') return;
      observer.disconnect();
      finish(performance.now() - due);
      key('keyup');
    }).observe(status, { subtree: true, characterData: true, childList: true });
  });
}

export async function benchPage(floodMinutes) {
  if (!chromiumPath) return report('the page', 'SKIPPED: no Chromium was found');
  const [server, browser] = await Promise.all([servePage(WEB), launchChromium()]);
  const page = await (await browser.newContext({ viewport: LAPTOP, serviceWorkers: 'block' })).newPage();
  const system = await browser.newBrowserCDPSession();
  const processes = async () => (await system.send('SystemInfo.getProcessInfo')).processInfo;
  const run = (source) =>
    page
      .getByLabel('Open file')
      .setInputFiles({ name: 'a.bin', mimeType: 'text/plain', buffer: Buffer.from(flatten(programOf(source), 0)) });
  const chooseMaximum = () => page.getByLabel('Speed', { exact: true }).selectOption('Maximum');
  const quietFor = async (name) => {
    const used = async () => (await processes()).reduce((sum, { cpuTime }) => sum + cpuTime, 0);
    await page.waitForTimeout(4000);
    const before = [await used(), await page.evaluate('framesAsked')];
    await page.waitForTimeout(5000);
    report(
      name,
      `${(await page.evaluate('framesAsked')) - before[1]} frames in 5 s; whole browser ${figure(((await used()) - before[0]) * 20, 1)}% of a core`,
    );
  };

  await page.addInitScript(countFrames);
  await page.goto(`${server.url}?program=none`);
  await chooseMaximum();
  await quietFor('stopped');
  await page.goto(`${server.url}?program=echo`);
  await chooseMaximum();
  await quietFor('halted, at maximum speed');
  await run(POLLING);
  await quietFor('polling for a key, at maximum speed');

  await run(FLOOD);
  const answers = [];
  const megabytes = [];
  for (let sample = 0; sample < 10; sample++) {
    await page.waitForTimeout(floodMinutes * 6000);
    for (let press = 0; press < 3; press++)
      answers.push(await page.evaluate(timeReset).finally(() => page.waitForTimeout(200)));
    const renderers = (await processes()).filter(({ type, id }) => type === 'renderer' && existsSync(`/proc/${id}`));
    megabytes.push(
      Math.max(
        0,
        ...renderers.map(({ id }) => /VmRSS:\s*(\d+)/.exec(readFileSync(`/proc/${id}/status`, 'utf8'))[1] / 1024),
      ),
    );
  }
  report(
    "flooded at maximum speed, a switch's answer",
    `median ${figure(answers.sort((a, b) => a - b)[15])} ms, worst ${figure(answers.at(-1))} ms of 30`,
  );
  report(
    `the tab's memory at each tenth of ${floodMinutes} min of that, MB`,
    megabytes.map((each) => figure(each)).join(' '),
  );
  await browser.close();
  server.close();
}
