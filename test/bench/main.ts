// npm run bench -- [FILE.COM] [--only cpu,command,assembler,page] [--flood-minutes N]
import { cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { benchAssembler } from './assembler.ts';
import { benchCommand } from './command.ts';
import { benchCpu } from './cpu.ts';
import { benchPage } from './page.ts';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { only: { type: 'string' }, 'flood-minutes': { type: 'string', default: '0.5' } },
});
const PARTS = {
  cpu: benchCpu,
  command: () => benchCommand(positionals[0]),
  assembler: benchAssembler,
  page: () => benchPage(Number(values['flood-minutes'])),
};

console.log(`Node ${process.version} on ${cpus().length} cores of ${cpus()[0].model}`);
for (const name of values.only?.split(',') ?? Object.keys(PARTS)) {
  console.log(name);
  await PARTS[name]();
}
