import { computed, effect } from '@preact/signals';
import { view } from '../link.ts';
import { preferences } from '../storage/preferences.ts';
import { setLoop, setVolume } from './sounds.ts';

/** Keeps the volume and the steady sounds in step with the settings and the machine. */
export function playMachineSounds(): void {
  effect(() => setVolume(preferences.value.volume, preferences.value.muted));
  computed(() => view.value?.panel.power ?? false).subscribe((on) => setLoop('fan', on));
}
