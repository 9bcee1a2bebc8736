import type { InterruptSource } from '../../machine/constants.ts';
import { DEFAULT_SETUP, type Setup } from '../../machine/setup.ts';
import { machineView, send } from './connection.ts';
import { prefer, preferences } from './preferences.ts';
import { DEFAULT_PREFERENCES } from './storage/preferences-format.ts';

/** Changes the machine now, and the way that it is kept for later programs. */
export function changeSetup(changes: Partial<Setup>): void {
  send({ type: 'setup', setup: { ...(machineView.value?.setup ?? DEFAULT_SETUP), ...changes } });
  prefer({ setup: { ...preferences.value.setup, ...changes } });
}

/** Only this one jumper is kept for later programs, and not those that the running program brought with it. */
export function changeJumper(source: InterruptSource, jumper: number | 'cpu' | undefined): void {
  const rewired = (setup: Setup): Setup => {
    const { [source]: _, ...others } = setup.jumpers;
    return { ...setup, jumpers: jumper === undefined ? others : { ...others, [source]: jumper } };
  };
  send({ type: 'setup', setup: rewired(machineView.value?.setup ?? DEFAULT_SETUP) });
  prefer({ setup: rewired(preferences.value.setup) });
}

export function restoreDefaults(): void {
  const { setup, junkAtPowerOn, keepMemory } = DEFAULT_PREFERENCES;
  prefer({ setup, junkAtPowerOn, keepMemory });
  send({ type: 'setup', setup });
}
