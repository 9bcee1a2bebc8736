import type { ToWorker } from './protocol.ts';
import { Session } from './session.ts';

let timer: ReturnType<typeof setTimeout> | undefined;
let booking = 0;
// Browsers hold a timer of 0 back by 4 ms, and a message not at all.
const immediate = new MessageChannel();
immediate.port1.onmessage = ({ data }: MessageEvent<number>) => data === booking && session.tick();

const session = new Session({
  now: () => performance.now(),
  post: (message) => postMessage(message),
  bookTick(afterMs) {
    clearTimeout(timer);
    booking++;
    if (afterMs === 0) immediate.port2.postMessage(booking);
    else if (afterMs !== undefined) timer = setTimeout(() => session.tick(), afterMs);
  },
});

addEventListener('message', ({ data }: MessageEvent<ToWorker>) => session.receive(data));
