import { replacedDesk } from './desk.ts';
import { dismiss, notify } from './notices.ts';
import { bringBack, recentMachines } from './recent.ts';

const OFFER_MS = 20_000;

async function offer(id: string): Promise<void> {
  const kept = (await recentMachines()).find((machine) => machine.id === id);
  if (!kept || replacedDesk.peek() !== id) return;
  notify({
    topic: 'undo',
    tone: 'news',
    text: `Your work on ${kept.name} is kept in Recent machines.`,
    lingerMs: OFFER_MS,
    actions: [{ text: 'Undo', run: () => bringBack(id) }],
  });
}

/** Says which machine has just been kept, and offers it back. */
export function offerUndo(): void {
  replacedDesk.subscribe((id) => {
    dismiss('undo');
    if (id) void offer(id);
  });
}
