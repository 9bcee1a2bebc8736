// The guide working the switches itself, slowly enough to be followed.

import { batch, signal } from '@preact/signals';
import type { Control } from '../../../machine/controls.ts';
import { machineView, send, settled } from '../connection.ts';
import { holdControl, workedForUser } from '../panel.ts';
import { progress, step } from './course.ts';
import type { Listing, Step } from './guide.ts';

const TOGGLE_MS = 70;
const PRESS_MS = 220;
/** Nobody wants to watch more of a long program go in than this. */
const MOST_STEPS_SHOWN = 24;

export const demonstrating = signal<boolean>(false);

const pause = (ms: number): Promise<void> => new Promise((resolve) => setTimeout(resolve, ms));

async function perform({ toggles, control, holdingStop }: Step, goOn: () => boolean): Promise<void> {
  let value = machineView.value?.panel.toggles ?? 0;
  for (let bit = 15; bit >= 0 && toggles && goOn(); bit--) {
    if (!((((value ^ toggles.value) & toggles.mask) >> bit) & 1)) continue;
    value ^= 1 << bit;
    send({ type: 'toggles', value });
    workedForUser.value = {};
    await pause(TOGGLE_MS);
  }
  if (!control || !goOn()) return;
  const controls: Control[] = holdingStop ? ['stop', control] : [control];
  for (const each of controls) {
    workedForUser.value = { control: each };
    holdControl(each, true);
  }
  for (const each of controls.reverse()) holdControl(each, false);
  await Promise.all([pause(PRESS_MS), settled()]);
}

async function fillIn(listing: Listing | undefined): Promise<void> {
  batch(() => {
    for (const { address, bytes } of listing?.segments ?? [])
      for (const [offset, value] of bytes.entries()) send({ type: 'poke', address: address + offset, value });
  });
  await settled();
}

export function stopDemonstrating(): void {
  demonstrating.value = false;
}

/** Does the present step or, with `rest`, every step of the present task. */
export async function demonstrate(rest: boolean): Promise<void> {
  const task = progress.value;
  const goOn = (): boolean => demonstrating.value && progress.value === task;
  demonstrating.value = true;
  let shown = 0;
  do {
    if (shown++ === MOST_STEPS_SHOWN) await fillIn(task?.course.tasks[task.taskIndex].listing);
    await perform(step.value ?? { say: '' }, goOn);
  } while (rest && goOn() && step.value?.control);
  demonstrating.value = false;
}
