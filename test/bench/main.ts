// npm run bench -- [FILE.COM] [--only cpu,command,assembler,cassette,visit,listing,page] [--flood-minutes N]
//                  [--against OTHER/dist/web] [--listing FILE.BAS] [--basic FILE]
import { cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { benchAssembler } from './assembler.ts';
import { benchCassette } from './cassette.ts';
import { benchCommand } from './command.ts';
import { benchCpu } from './cpu.ts';
import { benchFirstVisit } from './first-visit.ts';
import { benchListing } from './listing.ts';
import { benchPage } from './page.ts';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    only: { type: 'string' },
    against: { type: 'string' },
    listing: { type: 'string' },
    basic: { type: 'string' },
    'flood-minutes': { type: 'string', default: '0.5' },
  },
});
const PARTS = {
  cpu: benchCpu,
  command: () => benchCommand(positionals[0]),
  assembler: benchAssembler,
  cassette: benchCassette,
  visit: () => benchFirstVisit(values.against),
  listing: () => benchListing(values.listing, values.basic),
  page: () => benchPage(Number(values['flood-minutes'])),
};

console.log(`Node ${process.version} on ${cpus().length} cores of ${cpus()[0].model}`);
for (const name of values.only?.split(',') ?? Object.keys(PARTS)) {
  console.log(name);
  await PARTS[name]();
}
