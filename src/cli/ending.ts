import { closeSync } from 'node:fs';
import { constants } from 'node:os';
import { isatty } from 'node:tty';

/** Those that would end the process, and can safely be caught. Each system has only some. */
const SIGNALS = (
  ['SIGHUP', 'SIGINT', 'SIGQUIT', 'SIGTERM', 'SIGALRM', 'SIGUSR2', 'SIGXCPU', 'SIGPWR', 'SIGBREAK'] as const
).filter((signal) => signal in constants.signals);
const SIGNAL_STATUS_BASE = 128;
/** After a signal, how long output may wait for a reader that has stopped reading. */
const LAST_OUTPUT_MS = 500;

/** Node resets each terminal as it exits, and aborts if one has gone away, unless its descriptor is closed. */
function letGoOfLostTerminals(): void {
  const terminals = [0, 1, 2].filter(isatty);
  process.on('exit', () => {
    for (const descriptor of terminals) if (!isatty(descriptor)) closeSync(descriptor);
  });
}

/**
 * Does `work`, and then all the last steps however it ended. Whatever would have ended the process aborts `stop`
 * instead: a signal, the loss of standard output, or an error in an event handler, which is thrown afterwards.
 */
export async function runToAnyEnd(
  work: (stop: AbortSignal) => Promise<void>,
  lastSteps: (() => void)[],
): Promise<void> {
  const ending = new AbortController();
  const errors: unknown[] = [];
  let signalled = false;
  const onSignal = (signal: NodeJS.Signals): void => {
    process.exitCode = SIGNAL_STATUS_BASE + constants.signals[signal];
    signalled = true;
    ending.abort();
  };
  const onError = (error: unknown): void => {
    errors.push(error);
    ending.abort();
  };
  // These stay until the last step is done, since a closing terminal or an impatient user sends more than one.
  for (const signal of SIGNALS) process.on(signal, onSignal);
  process.on('uncaughtException', onError);
  process.stdout.on('error', () => ending.abort());
  letGoOfLostTerminals();
  await work(ending.signal).catch(onError);
  for (const step of lastSteps) {
    try {
      step();
    } catch (error) {
      onError(error);
    }
  }
  for (const signal of SIGNALS) process.off(signal, onSignal);
  process.off('uncaughtException', onError);
  if (signalled) setTimeout(() => process.exit(), LAST_OUTPUT_MS).unref();
  if (errors.length > 0) throw errors[0];
}
