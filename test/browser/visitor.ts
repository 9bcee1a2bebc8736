import { join } from 'node:path';
import { PNG } from 'pngjs';
import { afterAll, afterEach, beforeAll, expect, inject, test } from 'vitest';
import { chromiumPath, launchChromium, servePage } from '../support/chromium.ts';

if (!chromiumPath) {
  const message = 'No Chrome or Chromium was found. Install one, or name it in TOGGLE80_CHROME.';
  if (process.env.CI) throw new Error(message);
  process.stderr.write(`\n!!! BROWSER TESTS SKIPPED: ${message}\n\n`);
}

export const browserTest = test.skipIf(!chromiumPath);

let browser;
let server;
const visitors = [];

beforeAll(async () => {
  if (!chromiumPath) return;
  server = await servePage(join(inject('dist'), 'web'));
  browser = await launchChromium();
});

afterEach(async () => {
  const gone = visitors.splice(0);
  for (const visitor of gone) await visitor.page.context().close();
  expect(gone.flatMap(({ errors }) => errors)).toEqual([]);
});

afterAll(async () => {
  await browser?.close();
  server?.close();
});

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

  async toggleIn(address, bytes) {
    await this.setToggles(address);
    await this.press('Examine');
    for (const [index, byte] of bytes.entries()) {
      await this.setToggles(byte);
      await this.press(index ? 'Deposit next' : 'Deposit');
    }
  }

  lamps(row) {
    return expect.poll(() => this.page.getByLabel(`${row} lamps`).textContent());
  }

  get terminal() {
    return this.page.getByLabel('Terminal', { exact: true });
  }

  get screen() {
    return expect.poll(async () => (await this.terminal.innerText()).replaceAll('\u00a0', ' '));
  }

  get messages() {
    return expect.poll(() => this.page.getByLabel('Messages').innerText());
  }

  async type(text) {
    await this.terminal.click();
    await this.page.keyboard.type(text, { delay: 20 });
  }

  open(files) {
    const payloads = Object.entries(files).map(([name, content]) => ({
      name,
      mimeType: 'application/octet-stream',
      buffer: Buffer.from(content),
    }));
    return this.page.getByLabel('Open file').setInputFiles(payloads);
  }

  /** Waits until the machine is stored after an action. CLR is one that changes nothing that these tests look at. */
  async saved(action = () => this.press('Clear')) {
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

  choose(title) {
    return this.page.getByLabel('Choose a program').selectOption(title);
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

  tab(name) {
    return this.page.getByRole('tab', { name }).click();
  }

  /** How red the picture of each address lamp is, from A0 up. The lamps stand above their toggles. */
  async addressLampReds() {
    const face = await this.page.locator('.front-panel-picture').boundingBox();
    const { data, width } = PNG.sync.read(await this.page.screenshot());
    const reds = [];
    for (let bit = 0; bit < 16; bit++) {
      const column = await this.toggle(bit).boundingBox();
      const row = Math.round(face.y + face.height * 0.333) * width;
      const across = Array.from({ length: column.width - 8 }, (_, x) => data[(row + Math.round(column.x) + x + 4) * 4]);
      // The middle of the dome, passing over the glint that even a dark one has.
      reds.push(across.sort((a, b) => b - a)[5]);
    }
    return reds;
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

/** Opens the page in a fresh profile. `before` runs in the page ahead of its own scripts. */
export async function visit(address = '?program=none', { before, ...options } = {}) {
  const context = await browser.newContext({
    viewport: { width: 1440, height: 900 },
    serviceWorkers: 'block',
    ...options,
  });
  if (before) await context.addInitScript(before);
  return new Visitor(await context.newPage()).arrive(address);
}
