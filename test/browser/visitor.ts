import { join } from 'node:path';
import { PNG } from 'pngjs';
import { expect, inject, test } from 'vitest';
import { writeSavedMachine } from '../../src/formats/saved-machine.ts';
import { Machine } from '../../src/machine/machine.ts';
import { bytesOf } from '../support/altair.ts';
import { chromiumPath, launchChromium, servePage } from '../support/chromium.ts';

if (!chromiumPath) {
  const message = 'No Chrome or Chromium was found. Install one, or name it in TOGGLE80_CHROME.';
  if (process.env.CI) throw new Error(message);
  process.stderr.write(`\n!!! BROWSER TESTS SKIPPED: ${message}\n\n`);
}

export const browserTest = test.skipIf(!chromiumPath);

const LAPTOP = { width: 1366, height: 657 };
export const PHONE = { viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true };
export const SIDEWAYS = { ...PHONE, viewport: { width: 844, height: 390 } };
/** Prints each key as the character 40h above it if it is a control key, and otherwise as itself. */
export const SHOW_KEYS = bytesOf('DB 10 0F D2 00 00 DB 11 FE 20 D2 0F 00 C6 40 D3 11 C3 00 00');

const EMPTY_MACHINE = writeSavedMachine({ snapshot: new Machine().snapshot(), transcripts: [] });

/** Fewer processes, and fewer rebuilt for each navigation. The benchmarks leave the browser as a visitor has it. */
const THRIFTY_FLAGS = [
  '--in-process-gpu',
  '--disable-audio-output',
  '--enable-features=NetworkServiceInProcess2,CDPScreenshotNewSurface',
  '--process-per-site',
  // A test's page is gone before it could repay the optimising of any but its hottest code.
  '--js-flags=--invocation-count-for-maglev=10000 --invocation-count-for-turbofan=40000 --no-flush-bytecode',
];
const COSTLY_FEATURES = [
  'AudioServiceOutOfProcess',
  'PaintHolding',
  'PartitionAllocBackupRefPtr',
  'PartitionAllocMemoryReclaimer',
  'ProactivelySwapBrowsingInstance',
  'RenderDocument',
  'SpareRendererForSitePerProcess',
];

let browser;
let server;
let visitors = [];
let regular;
let regularUsed = false;
/** Profiles that are wiped and used again, since the browser then keeps their processes and their compiled code. */
const spares = new Map();

/** One browser serves all the files that a test process runs, and goes when that process does. */
export async function startBrowser() {
  if (!chromiumPath) return;
  server ??= await servePage(join(inject('dist'), 'web'));
  browser ??= await launchChromium(THRIFTY_FLAGS, COSTLY_FEATURES);
}

async function wipe(context) {
  const spare = spares.get(context);
  const [page = await context.newPage(), ...others] = context.pages();
  for (const other of others) await other.close();
  page.removeAllListeners();
  await spare.script?.dispose();
  await page.goto(new URL('toggle80.svg', server.url).href);
  await page.evaluate(() => sessionStorage.clear());
  const tools = await context.newCDPSession(page);
  await tools.send('Storage.clearDataForOrigin', { origin: new URL(server.url).origin, storageTypes: 'all' });
  await tools.send('Page.resetNavigationHistory');
  await tools.detach();
  spares.set(context, { device: spare.device, free: true });
}

export async function seeVisitorsOut() {
  const errors = visitors.flatMap((visitor) => visitor.errors.splice(0));
  for (const context of new Set(visitors.filter((each) => each !== regular).map(({ page }) => page.context())))
    await (spares.has(context) ? wipe(context) : context.close());
  visitors = regular ? [regular] : [];
  // Left running, its machine would take the processor from the next tests.
  if (regularUsed) await regular.open({ 'empty.t80': EMPTY_MACHINE });
  regularUsed = false;
  expect(errors).toEqual([]);
}

/** Someone at the page, with a mouse and a keyboard. Any console error fails their test. */
export class Visitor {
  errors = [];

  constructor(readonly page) {
    page.setDefaultTimeout(20_000);
    page.on('pageerror', (error) => this.errors.push(error.stack));
    page.on('console', (message) => message.type() === 'error' && this.errors.push(message.text()));
    visitors.push(this);
  }

  button(name) {
    return this.page.getByRole('button', { name, exact: true });
  }

  toggle(bit) {
    return this.page.getByRole('switch', { name: `A${bit}`, exact: true });
  }

  async centreOf(locator) {
    const { x, y, width, height } = await locator.boundingBox();
    return [x + width / 2, y + height / 2];
  }

  /** By position, so that the click lands on whatever is really on top there. */
  async press(...names) {
    for (const name of names) await this.page.mouse.click(...(await this.centreOf(this.button(name))));
  }

  async toggles() {
    const states = await this.page
      .getByRole('switch', { name: /^A\d+$/ })
      .evaluateAll((all) => all.map((one) => [one.ariaLabel, one.ariaChecked]));
    return states.reduce((value, [name, checked]) => value | (Number(checked === 'true') << Number(name.slice(1))), 0);
  }

  async setToggles(value) {
    const wrong = value ^ (await this.toggles());
    for (let bit = 0; bit < 16; bit++)
      if ((wrong >> bit) & 1) await this.page.mouse.click(...(await this.centreOf(this.toggle(bit))));
  }

  async clickIn(address, bytes) {
    await this.setToggles(address);
    await this.press('Examine');
    for (const [index, byte] of bytes.entries()) {
      await this.setToggles(byte);
      await this.press(index ? 'Deposit next' : 'Deposit');
    }
  }

  /** The same by typing digits, which is quicker. */
  async toggleIn(address, [first, ...rest]) {
    const octal = (byte) => byte.toString(8).padStart(3, '0');
    const steps = {
      Examine: [octal(address >> 8) + octal(address & 0xff)],
      Deposit: [octal(first)],
      'Deposit next': rest.map(octal),
    };
    for (const [name, numbers] of Object.entries(steps)) {
      await this.button(name).focus();
      await this.page.keyboard.type(numbers.map((number) => `${number} `).join(''));
    }
  }

  lamps(row) {
    return expect.poll(() => this.page.getByLabel(`${row} lamps`).textContent());
  }

  get terminal() {
    return this.page.getByLabel('Terminal', { exact: true });
  }

  get screen() {
    const rows = this.terminal.locator('.xterm-rows, .paper');
    return expect.poll(async () => (await rows.allInnerTexts()).join('\n').replaceAll('\u00a0', ' '));
  }

  get messages() {
    return expect.poll(() => this.page.getByLabel('Messages').innerText());
  }

  async type(text) {
    await this.terminal.click();
    await this.page.keyboard.type(text, { delay: 2 });
  }

  open(files) {
    const payloads = Object.entries(files).map(([name, content]) => ({
      name,
      mimeType: 'application/octet-stream',
      buffer: Buffer.from(content),
    }));
    return this.page.getByLabel('Open file').setInputFiles(payloads);
  }

  /** Waits until the machine is stored after an action. Two flips of a switch change nothing that these tests look at. */
  async saved(action = () => this.toggle(15).dblclick()) {
    const since = Date.now();
    const savedAt = () =>
      this.page.evaluate(
        () =>
          new Promise((resolve) => {
            indexedDB.open('toggle80.desk-times').onsuccess = ({ target: { result } }) => {
              const request = result
                .transaction('desk-times')
                .objectStore('desk-times')
                .get(sessionStorage['toggle80.desk']);
              request.onsuccess = () => resolve(request.result ?? 0);
            };
          }),
      );
    await action();
    await expect.poll(savedAt).toBeGreaterThan(since);
  }

  /** From the gallery. */
  async choose(title, way = 'Run') {
    await this.page.getByRole('banner').getByRole('button', { name: 'Programs', exact: true }).click();
    await this.page
      .getByRole('dialog')
      .getByRole('button', { name: `${way}: ${title}` })
      .click();
  }

  view(name) {
    return this.page.getByRole('group', { name: 'View' }).getByRole('button', { name }).click();
  }

  async expectNoScrolling() {
    const spill = ({ scrollWidth, scrollHeight }) => [scrollWidth - innerWidth, scrollHeight - innerHeight];
    expect(await this.page.locator('html').evaluate(spill)).toEqual([0, 0]);
  }

  /** Opens the list, and gives each entry's text. */
  async recentMachines() {
    await this.button('Recent machines').click();
    const list = this.page.getByRole('dialog', { name: 'Recent machines' }).locator('[aria-busy=false]');
    await list.waitFor({ state: 'attached' });
    return list.getByRole('listitem').allInnerTexts();
  }

  async bringBack(name) {
    await this.page.getByRole('button', { name: `Bring back ${name}` }).click();
    await this.saved();
  }

  async newTab(address = '?program=none') {
    return new Visitor(await this.page.context().newPage()).arrive(address);
  }

  async closeAndReturn(address = '') {
    const tab = new Visitor(await this.page.context().newPage());
    await this.page.close();
    return tab.arrive(address);
  }

  async tab(name) {
    if ((await this.page.getByRole('tab', { name }).count()) === 0) await this.view('Desk');
    await this.page.getByRole('tab', { name }).click();
  }

  /** How red the picture of each address lamp is, from A0 up. The lamps stand above their toggles. */
  async addressLampReds() {
    const face = await this.page.locator('.front-panel-picture').boundingBox();
    const columns = await this.page
      .getByRole('switch', { name: /^A\d+$/ })
      .evaluateAll((all) =>
        Object.fromEntries(all.map((one) => [one.ariaLabel, one.getBoundingClientRect().toJSON()])),
      );
    const clip = { ...this.page.viewportSize(), x: 0, y: Math.round(face.y + face.height * 0.333), height: 1 };
    const { data } = PNG.sync.read(await this.page.screenshot({ clip }));
    return Array.from({ length: 16 }, (_, bit) => {
      const column = columns[`A${bit}`];
      const across = Array.from({ length: column.width - 8 }, (_, x) => data[(Math.round(column.x) + x + 4) * 4]);
      // The middle of the dome, passing over the glint that even a dark one has.
      return across.sort((a, b) => b - a)[5];
    });
  }

  get litAddressLamps() {
    return expect.poll(async () => (await this.addressLampReds()).flatMap((red, bit) => (red > 180 ? [bit] : [])));
  }

  async arrive(address) {
    await this.page.goto(new URL(address, server.url).href);
    await this.page.waitForSelector('[data-picture=drawn]');
    return this;
  }
}

async function freshTab({ before, ...options } = {}) {
  const context = await browser.newContext({
    viewport: LAPTOP,
    serviceWorkers: 'block',
    // With no GPU, drawing each lamp's fade is most of what a test costs.
    reducedMotion: 'reduce',
    ...options,
  });
  if (before) await context.addInitScript(before);
  return context.newPage();
}

async function spareTab({ before, viewport = LAPTOP, ...touch }) {
  const device = JSON.stringify(touch);
  const [free] = [...spares].find(([, spare]) => spare.free && spare.device === device) ?? [];
  const spare = { device };
  const context = free ?? (await freshTab({ viewport, ...touch })).context();
  spares.set(context, spare);
  const [page] = context.pages();
  await page.setViewportSize(viewport);
  spare.script = before && (await context.addInitScript(before));
  return page;
}

/** Opens the page with nothing stored. `options.before` runs in the page ahead of its own scripts. */
export async function visit(address = '?program=none', options = {}) {
  const wipeable = Object.keys(options).every((name) => name === 'before' || name in PHONE);
  return new Visitor(await (wipeable ? spareTab : freshTab)(options)).arrive(address);
}

/**
 * The same page for each test that asks, with a stopped, empty machine in the panel view. Loading the page is
 * most of what a short test costs, so this is for those that do not mind what has been stored.
 */
export async function revisit() {
  regular ??= await new Visitor(await freshTab()).arrive('?program=none');
  regularUsed = true;
  await regular.page.getByText('Fetching NOP from 000 000').waitFor();
  return regular;
}

/** To be run in the page. */
export function fillStorage() {
  IDBObjectStore.prototype.put = () => {
    throw new DOMException('full', 'QuotaExceededError');
  };
}
