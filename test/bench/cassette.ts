import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { hiss, play, randomBytes, wavOf } from '../support/cassettes.ts';
import { chromiumPath, launchChromium, servePage } from '../support/chromium.ts';
import { bestSeconds, figure, LAPTOP, report, WEB } from './measure.ts';

const RATE = 44_100;
const MINUTES = 15;
const REPORT_USE = 'data:text/javascript,process.on("exit",()=>console.error(JSON.stringify(process.resourceUsage())))';

/** A minute of CD-quality stereo, fifteen times over. */
function writeSide(path, minute) {
  const wav = Buffer.from(wavOf([minute, minute.map((sample) => -sample / 2)], { rate: RATE }));
  const side = Buffer.concat([wav.subarray(0, 44), ...Array(MINUTES).fill(wav.subarray(44))]);
  side.writeUInt32LE(side.length - 8, 4);
  side.writeUInt32LE(side.length - 44, 40);
  writeFileSync(path, side);
}

function timeCommand(what, path, expectedBytes) {
  const uses = [];
  const words = ['--import', REPORT_USE, resolve('dist/node/toggle80.js'), 'tape', path, '-o', `${path}.tap`];
  const seconds = bestSeconds(() => {
    const { stderr } = spawnSync(process.execPath, words, { encoding: 'utf8' });
    uses.push(JSON.parse(stderr.trim().split('\n').at(-1)));
  });
  if (expectedBytes && !readFileSync(`${path}.tap`).equals(expectedBytes)) throw new Error(`${what} was misheard.`);
  const processor = Math.min(...uses.map((use) => use.userCPUTime + use.systemCPUTime)) / 1e6;
  report(`${what}, in the command`, `${figure(seconds, 1)} s, ${figure(processor, 1)} s of processor`);
}

async function timePage(what, path) {
  if (!chromiumPath) return report('in the page', 'SKIPPED: no Chromium was found');
  const [server, browser] = await Promise.all([servePage(WEB), launchChromium()]);
  const page = await (await browser.newContext({ viewport: LAPTOP, serviceWorkers: 'block' })).newPage();
  const times = [];
  for (let run = 0; run < 3; run++) {
    await page.goto(`${server.url}?program=none`);
    await page.waitForSelector('[data-picture=drawn]');
    const start = performance.now();
    await page.getByLabel('Open file').setInputFiles(path);
    // Random bytes are no program, which is said only once they have all been heard.
    await page.getByRole('alert').getByText('side.wav').waitFor();
    times.push((performance.now() - start) / 1000);
  }
  report(`${what}, in the page`, `${figure(Math.min(...times), 1)} s`);
  await browser.close();
  await server.close();
}

export async function benchCassette() {
  const folder = mkdtempSync(join(tmpdir(), 'toggle80-bench-'));
  const path = join(folder, 'side.wav');
  try {
    for (const [format, count] of Object.entries({ CUTS: 6400, '88-ACR': 1770 })) {
      const bytes = randomBytes(count);
      writeSide(path, play(bytes, { format, rate: RATE, wow: 0.005, noiseDb: 20, lead: 0.7, tail: 0.3 }));
      timeCommand(`${MINUTES} minutes of ${format}`, path, Buffer.concat(Array(MINUTES).fill(bytes)));
      await timePage(`${MINUTES} minutes of ${format}`, path);
    }
    writeSide(path, hiss(60, 0.02, RATE));
    timeCommand(`${MINUTES} minutes of hiss`, path);
    await timePage(`${MINUTES} minutes of hiss`, path);
  } finally {
    rmSync(folder, { recursive: true });
  }
}
