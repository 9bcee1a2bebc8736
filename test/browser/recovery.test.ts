import { appendFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, inject } from 'vitest';
import { fillStorage, browserTest as test, visit } from './visitor.ts';

async function takeNewRelease(visitor) {
  const { page } = visitor;
  appendFileSync(join(inject('dist'), 'web/sw.js'), '\n// a later release');
  // A look for a new version joins any that the browser has under way, which may have fetched the old one.
  const look = async () => {
    const { installing, waiting } = await (await navigator.serviceWorker.ready).update();
    return Boolean(installing ?? waiting);
  };
  await expect.poll(() => page.evaluate(look)).toBe(true);
  await visitor.button('Update now').waitFor();
  await Promise.all([page.waitForEvent('load'), visitor.button('Update now').click()]);
}

test('the panel draws with WebGL, and goes on drawing when the context is lost', async () => {
  const visitor = await visit(undefined, {
    // The page leaves WebGL alone when it is only emulated, as it is here.
    before: () => {
      const { getContext } = HTMLCanvasElement.prototype;
      HTMLCanvasElement.prototype.getContext = function (kind, options) {
        const context = getContext.call(this, kind, { ...options, failIfMajorPerformanceCaveat: false });
        if (!context || !/webgl/.test(kind)) return context;
        const { getParameter } = context;
        context.getParameter = (name) => (name === 0x9246 ? 'a real GPU' : getParameter.call(context, name));
        window.lastGl = context;
        return context;
      };
    },
  });
  await visitor.page.waitForFunction(() => window.lastGl?.canvas.isConnected);
  await visitor.toggleIn(4, [0o123]);
  await visitor.litAddressLamps.toEqual([2]);
  await visitor.page.evaluate(() => window.lastGl.getExtension('WEBGL_lose_context').loseContext());
  await visitor.press('Examine next');
  await visitor.litAddressLamps.toEqual([0, 2]);
});

test('the page works offline after one visit, and takes a new version without losing work', async () => {
  const visitor = await visit(undefined, { serviceWorkers: 'allow' });
  const { page } = visitor;
  await page.waitForFunction(() => navigator.serviceWorker.controller);
  await page.context().setOffline(true);
  await visitor.arrive('?program=echo');
  await visitor.type('offline');
  await visitor.screen.toContain('offline');
  await visitor.tab('Editor');
  await page.getByText('Hello from the 8080').waitFor();

  await page.context().setOffline(false);
  await takeNewRelease(visitor);
  await visitor.screen.toContain('offline');
  await visitor.type(' still');
  await visitor.screen.toContain('offline still');
});

test('a tab whose work cannot be stored is not reloaded by an update, and still has its recent machines', async () => {
  const updating = await visit(undefined, { serviceWorkers: 'allow' });
  await updating.page.waitForFunction(() => navigator.serviceWorker.controller);
  const full = await updating.newTab();
  await full.page.evaluate(fillStorage);
  await full.toggleIn(0, [0o123]);
  await full.choose('Echo');
  await takeNewRelease(updating);
  await full.messages.toContain('This tab has not been updated');
  await full.button('Undo').click();
  await full.lamps('Data').toBe('123');
});
