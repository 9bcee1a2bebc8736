import type { ComponentType, JSX } from 'preact';
import { useState } from 'preact/hooks';
import { Icon } from '../../ui/icon.tsx';

export function RecentButton(): JSX.Element {
  const [shown, show] = useState<{ Dialog: ComponentType<{ onClose(): void }> }>();
  const open = async (): Promise<void> => show({ Dialog: (await import('./recent-dialog.tsx')).RecentDialog });
  return (
    <>
      <button type="button" class="quiet" aria-label="Recent machines" title="Recent machines" onClick={open}>
        <Icon name="recent" />
        <span class="bar-word">Recent machines</span>
      </button>
      {shown && <shown.Dialog onClose={() => show(undefined)} />}
    </>
  );
}
