import { once } from 'node:events';
import type { AddressInfo } from 'node:net';
import { fileURLToPath } from 'node:url';
import type { Command } from 'commander';
import { readNumber } from '../machine/setup-flags.ts';
import { InputError } from '../support/input-error.ts';
import { usage } from './options.ts';

const LOOPBACK = '127.0.0.1';
/** Always the same, since the browser keeps a visitor's work by the page's address. */
const DEFAULT_PORT = 8080;

async function serve({ port = DEFAULT_PORT }: { port?: number }): Promise<void> {
  // Loaded only now, since they would slow the start of every other command.
  const [{ createServer }, { default: sirv }] = await Promise.all([import('node:http'), import('sirv')]);
  const files = sirv(fileURLToPath(new URL(/* @vite-ignore */ '../web', import.meta.url)), { etag: true, maxAge: 0 });
  const server = createServer((request, response) => files(request, response)).listen(port, LOOPBACK);
  try {
    await once(server, 'listening');
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    throw new InputError(
      `port ${port}: ${code === 'EADDRINUSE' ? 'it is already in use' : message}; choose another with --port`,
    );
  }
  console.error(`toggle80 is at http://${LOOPBACK}:${(server.address() as AddressInfo).port}/ until you press Ctrl-C.`);
}

export function addServeCommand(program: Command): void {
  program
    .command('serve')
    .description('serve the page, to this computer only')
    .option(
      '--port <N>',
      `the port, or 0 for any free one (default: ${DEFAULT_PORT})`,
      usage((text) => readNumber(text, 0xffff)),
    )
    .action(serve);
}
