import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { onFrame } from '../../state/connection.ts';
import { holdControl, panelMarks, setToggles, switchPower, workedForUser } from '../../state/panel.ts';
import { playSound } from '../../ui/sounds.ts';
import { createFrontPanel } from './front-panel.ts';

function connect(host: HTMLElement): void {
  const panel = createFrontPanel(host, { onToggles: setToggles, onControl: holdControl, onPower: switchPower });
  panel.showPower(true);
  panelMarks.subscribe(panel.mark);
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
}

/** There is one for the life of the page. */
export function PanelHost(): JSX.Element {
  const host = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => connect(host.current as HTMLElement), []);
  return <div class="panel-host" ref={host} />;
}
