import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { flatten } from '../../src/machine/image.ts';
import { bestSeconds, figure, processorSeconds, report } from './measure.ts';
import { COM, POLLING, programOf, SIMH_HARNESS, STIRRING } from './workloads.ts';

const COMMAND = resolve('dist/node/toggle80.js');

function race(name, com, folder) {
  const image = flatten(programOf(SIMH_HARNESS), 0);
  image.set(com, 0x100);
  writeFileSync(join(folder, 'work.com'), com);
  writeFileSync(join(folder, 'work.bin'), image);
  writeFileSync(join(folder, 'work.sim'), 'set cpu 8080\nset cpu noaltairrom\nload work.bin 0\ngo 100\nquit\n');
  const run = (program, ...args) =>
    spawnSync(program, args, { cwd: folder, input: '', encoding: 'latin1', maxBuffer: 1 << 26 });
  let tStates = 0;
  const ours = bestSeconds(() => {
    tStates = Number(
      /(\d+) T-states/.exec(run(process.execPath, COMMAND, 'run', 'work.com', '--speed', 'max', '--stats').stderr)[1],
    );
  });
  report(`${name}: toggle80 run --speed max`, `${figure(ours, 2)} s, ${figure(tStates / ours / 1e6)} MHz`);
  writeFileSync(join(folder, 'quit.sim'), 'quit\n');
  if (run('altairz80', 'quit.sim').error) return report(`${name}: SIMH`, 'SKIPPED: altairz80 is not installed');
  const simh = bestSeconds(() => {
    if (!run('altairz80', 'work.sim').stdout.includes('HALT instruction, PC: 00000'))
      throw new Error('SIMH did not run the program to its end.');
  });
  report(
    `${name}: SIMH altairz80, set cpu 8080`,
    `${figure(simh, 2)} s, so toggle80 is ${figure(simh / ours, 2)} times as fast`,
  );
}

async function idleShare(...args) {
  const child = spawn(process.execPath, [COMMAND, 'run', ...args, '--speed', 'max']);
  child.stdout.resume();
  await sleep(2000);
  const before = processorSeconds(child.pid);
  await sleep(5000);
  const share = (processorSeconds(child.pid) - before) / 5;
  child.kill();
  await once(child, 'close');
  return `${figure(share * 100, 1)}% of a core`;
}

export async function benchCommand(comPath) {
  const folder = mkdtempSync(join(tmpdir(), 'toggle80-bench-'));
  try {
    race('our workload', flatten(programOf(COM), 0x100), folder);
    if (comPath) race(comPath.replace(/.*[/\\]/, ''), readFileSync(comPath), folder);
    if (!existsSync('/proc')) return report('idle use of the processor', 'SKIPPED: it needs /proc');
    writeFileSync(join(folder, 'poll.bin'), flatten(programOf(POLLING), 0));
    report('halted, at --speed max', await idleShare('echo'));
    report('polling for a key, at --speed max', await idleShare(join(folder, 'poll.bin')));
    writeFileSync(join(folder, 'stir.bin'), flatten(programOf(STIRRING), 0));
    report('stirring a seed at a prompt, at --speed max', await idleShare(join(folder, 'stir.bin')));
  } finally {
    rmSync(folder, { recursive: true });
  }
}
