import type { JSX } from 'preact';
import { useEffect, useLayoutEffect, useRef } from 'preact/hooks';
import { onFrame } from '../../state/connection.ts';
import {
  holdControl,
  panelFocusRequests,
  panelMarks,
  setToggles,
  switchPower,
  workedForUser,
} from '../../state/panel.ts';
import { holdPlayerSwitch, playerKeys } from '../../state/players.ts';
import { panelRadix } from '../../state/radix.ts';
import { playSound } from '../../ui/sounds.ts';
import { createFrontPanel, type FrontPanel, type PanelForm } from './front-panel.ts';

/** A player's key holds its switch up, wherever the focus is, unless something there is being typed into. */
function listenToPlayers(): void {
  const hold = (event: KeyboardEvent): void => {
    const down = event.type === 'keydown';
    const [bit] = Object.entries(playerKeys.peek()).find(([, key]) => key === event.key.toUpperCase()) ?? [];
    const elsewhere =
      event.ctrlKey ||
      event.metaKey ||
      event.altKey ||
      (event.target as Element).closest('input, textarea, select, dialog');
    if (!bit || (down && elsewhere)) return;
    event.preventDefault();
    holdPlayerSwitch(Number(bit), down);
  };
  for (const type of ['keydown', 'keyup'] as const) addEventListener(type, hold, { capture: true });
  addEventListener('blur', () => {
    for (const bit of Object.keys(playerKeys.peek())) holdPlayerSwitch(Number(bit), false);
  });
}

function connect(host: HTMLElement): FrontPanel {
  const events = { onToggles: setToggles, onControl: holdControl, onPower: switchPower };
  const panel = createFrontPanel(host, events, {
    radix: () => panelRadix.peek(),
    afterNumber: () => panelMarks.peek().afterNumber,
  });
  panel.showPower(true);
  panelMarks.subscribe(panel.mark);
  playerKeys.subscribe(panel.showKeys);
  listenToPlayers();
  workedForUser.subscribe((worked) => {
    if (worked?.control) panel.flick(worked.control);
    if (worked) playSound(worked.control ? 'spring' : 'toggle');
  });
  onFrame(({ brightness, view }, current) => {
    panel.showLamps(brightness);
    // An older frame would flick a switch back from where the user has just put it.
    if (!current) return;
    panel.showToggles(view.panel.toggles);
    panel.showPower(view.panel.power);
  });
  return panel;
}

/** There is one for the life of the page. `onWanted` is for a tap on a picture, whose switches are too small to work. */
export function PanelHost({ form, onWanted }: { form: PanelForm; onWanted(): void }): JSX.Element {
  const host = useRef<HTMLDivElement>(null);
  const panel = useRef<FrontPanel | undefined>(undefined);
  useLayoutEffect(() => {
    panel.current ??= connect(host.current as HTMLElement);
    panel.current.showForm(form);
  }, [form]);
  const requests = panelFocusRequests.value;
  useEffect(() => void (requests > 0 && panel.current?.takeKeyboard()), [requests]);
  return (
    <div class="panel-host" data-form={form}>
      <div class="panel-mount" ref={host} />
      {form === 'picture' && (
        <button type="button" class="panel-cover" aria-label="Work the switches" onClick={onWanted} />
      )}
    </div>
  );
}
