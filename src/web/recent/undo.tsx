import { attempt, dismiss, notify } from '../notices/notices.ts';
import { replacedDesk } from '../storage/desk.ts';
import { bringBack, recentMachines } from '../storage/recent.ts';

const OFFER_MS = 20_000;

async function offer(id: string): Promise<void> {
  const kept = (await recentMachines()).find((machine) => machine.id === id);
  if (!kept || replacedDesk.peek() !== id) return;
  notify({
    topic: 'undo',
    tone: 'news',
    text: `Your work on ${kept.name} is kept in Recent machines.`,
    lingerMs: OFFER_MS,
    extra: (
      <button type="button" onClick={() => attempt(() => bringBack(id))}>
        Undo
      </button>
    ),
  });
}

/** Says which machine has just been kept, and offers it back. */
export function offerUndo(): void {
  replacedDesk.subscribe((id) => {
    dismiss('undo');
    if (id) void offer(id);
  });
}
