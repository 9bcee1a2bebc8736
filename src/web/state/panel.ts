// Working the front panel, and what the guide shows on it.
import { signal } from '@preact/signals';
import type { Control } from '../../machine/controls.ts';
import { onFrame, send } from './connection.ts';
import { preferences } from './preferences.ts';

export interface PanelMarks {
  /** The mask of toggles to highlight as "move these next". */
  toggles: number;
  control?: Control;
  /** What Enter presses once a number has been typed. */
  afterNumber?: Control;
}

export const panelMarks = signal<PanelMarks>({ toggles: 0 });
/** The latest switch that the page has worked for the user, to be seen and heard. Nothing stands for a toggle. */
export const workedForUser = signal<{ control?: Control } | undefined>(undefined);
/** What the guide's present task wants in sight beside the panel. Nothing, if no task is under way. */
export const courseShows = signal<'tape' | 'terminal' | 'nothing' | undefined>(undefined);
/** Counts the times that the panel has been asked to take the keyboard. */
export const panelFocusRequests = signal<number>(0);
/** The question in hand is what the DATA lamps show, so their readout must not give it away. */
export const dataConcealed = signal<boolean>(false);

let senseByHand = 0;

/** The sense switches as the user last set them, unlike those that a tape or a program asked for. */
export const senseSetByHand = (): number => senseByHand;

export function setToggles(value: number): void {
  senseByHand = value >> 8;
  send({ type: 'toggles', value });
}

export const holdControl = (control: Control, down: boolean): void => send({ type: 'control', control, down });

export function switchPower(on: boolean): void {
  const junkSeed = preferences.value.junkAtPowerOn ? crypto.getRandomValues(new Uint16Array(1))[0] : undefined;
  send({ type: 'power', on, junkSeed });
}

onFrame(({ view }, current) => {
  if (current && view.panel.toggles >> 8 !== senseByHand) senseByHand = 0;
});
