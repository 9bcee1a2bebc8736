import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { onFrame, send } from '../link.ts';
import { preferences } from '../storage/preferences.ts';
import { createFrontPanel, type FrontPanel } from './front-panel.ts';

let panel: FrontPanel;
let senseByHand = 0;

export function frontPanel(): FrontPanel {
  return panel;
}

/** The sense switches as the user last set them, unlike those that a tape or a program asked for. */
export function senseSetByHand(): number {
  return senseByHand;
}

function connect(host: HTMLElement): () => void {
  panel = createFrontPanel(host, {
    onToggles(value) {
      senseByHand = value >> 8;
      send({ type: 'toggles', value });
    },
    onControl: (control, down) => send({ type: 'control', control, down }),
    onPower(on) {
      const junkSeed = preferences.value.junkAtPowerOn ? crypto.getRandomValues(new Uint16Array(1))[0] : undefined;
      send({ type: 'power', on, junkSeed });
    },
  });
  panel.showPower(true);
  return onFrame(({ brightness, view }, current) => {
    panel.showLamps(brightness);
    // An older frame would flick a switch back from where the user has just put it.
    if (!current) return;
    panel.showToggles(view.panel.toggles);
    panel.showPower(view.panel.power);
    if (view.panel.toggles >> 8 !== senseByHand) senseByHand = 0;
  });
}

export function PanelHost(): JSX.Element {
  const host = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => connect(host.current as HTMLElement), []);
  return <div class="panel-host" ref={host} />;
}
