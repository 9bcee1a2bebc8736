import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { chromiumPath, launchChromium, servePage } from '../support/chromium.ts';
import { figure, LAPTOP, median, report, WEB } from './measure.ts';

const RUNS = 3;
const OURS = Array.from(
  { length: 450 },
  (_, line) => `${(line + 1) * 10} IF A>${line} THEN PRINT "SECTOR ${line}";A*B:GOTO 10\n`,
).join('');
const ASKING = '1 INPUT "COMMAND";A\n';
/** The last line, whose echo shows that all before it has gone in. */
const LAST_LINE = '65000 REM THAT IS ALL';
/** What MITS BASIC asks as it starts. */
const ANSWERS = { 'MEMORY SIZE?': '48000', 'WIDTH?': '72', 'LINEPRINTER?': 'C', 'ATN?': 'Y' };
const READY = /(OK|Ready)\s*$/i;

const shownIn = (terminal) => terminal.evaluate((element) => element.querySelector('.xterm-rows')?.textContent ?? '');

async function answerUntilReady(page, terminal) {
  for (let look = 0; look < 100; look++) {
    await page.waitForTimeout(300);
    const text = (await shownIn(terminal)).replace(/\s+/g, ' ').trim();
    if (READY.test(text)) return;
    const question = Object.keys(ANSWERS).find((each) => text.endsWith(each));
    if (!question) continue;
    await terminal.click();
    await page.keyboard.type(`${ANSWERS[question]}\n`);
  }
  throw new Error(`The BASIC never came to its prompt. The terminal shows: ${await shownIn(terminal)}`);
}

/** Runs in the page: from the event to the pattern being on the screen. */
function watchFor(terminal, [event, pattern]) {
  let startedAt;
  addEventListener(event, () => (startedAt = performance.now()), { capture: true });
  window.tookMs = new Promise((resolve) => {
    const shown = () => terminal.querySelector('.xterm-rows')?.textContent.replace(/\s/g, ' ') ?? '';
    setInterval(() => RegExp(pattern).test(shown()) && resolve(performance.now() - startedAt), 20);
  });
}

/** Another BASIC is timed until the listing is in, and ours until the program asks its first question. */
async function secondsToEnter(browser, url, listing, basicPath) {
  const context = await browser.newContext({ viewport: LAPTOP, serviceWorkers: 'block' });
  const page = await context.newPage();
  await page.goto(`${url}?program=none&view=play`);
  await page.waitForSelector('[data-picture=drawn]');
  const [opener, terminal] = ['Open file', 'Terminal'].map((label) => page.getByLabel(label, { exact: true }));
  if (basicPath) {
    await opener.setInputFiles(basicPath);
    await answerUntilReady(page, terminal);
  }
  await terminal.evaluate(watchFor, basicPath ? ['click', LAST_LINE] : ['change', '\\? *$']);
  const buffer = Buffer.from(`${listing.trimEnd()}\n${LAST_LINE}\n`, 'latin1');
  await opener.setInputFiles({ name: 'listing.bas', mimeType: 'text/plain', buffer });
  if (basicPath) await page.getByRole('button', { name: 'Type it in' }).click();
  const ms = await page.evaluate('tookMs');
  await context.close();
  return ms / 1000;
}

/** Without paths, it is a listing of ours and Big BASIC. */
export async function benchListing(listingPath, basicPath) {
  if (!chromiumPath) return report('a listing', 'SKIPPED: no Chromium was found');
  const listing = listingPath ? readFileSync(listingPath, 'latin1') : ASKING + OURS;
  const [server, browser] = await Promise.all([servePage(WEB), launchChromium()]);
  try {
    const times = [];
    for (let run = 0; run < RUNS; run++) times.push(await secondsToEnter(browser, server.url, listing, basicPath));
    report(
      `${basename(listingPath ?? 'our listing')} (${figure(listing.length / 1000)} kB) into ${basename(basicPath ?? 'bigbasic')}, at 2 MHz`,
      `${figure(median(times), 2)} s, median of ${RUNS}`,
    );
  } finally {
    await browser.close();
    server.close();
  }
}
