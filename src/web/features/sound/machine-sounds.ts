import { computed, effect } from '@preact/signals';
import { machineView, onFrame } from '../../state/connection.ts';
import { preferences } from '../../state/preferences.ts';
import { playSound, setLoop, setVolume } from '../../ui/sounds.ts';
import type { MachineView } from '../../worker/view.ts';
import { playCassetteTones } from './cassette.ts';

/** Keeps the volume and the steady sounds in step with the settings and the machine. */
export function playMachineSounds(): void {
  effect(() => setVolume(preferences.value.volume, preferences.value.muted));
  computed(() => machineView.value?.panel.power ?? false).subscribe((on) => setLoop('fan', on));
  playCassetteTones();
  let last: MachineView | undefined;
  onFrame(({ view: now }) => {
    if (last && now.reader.board !== 'acr' && now.reader.moving && now.reader.position > last.reader.position)
      playSound('reader');
    if (last && now.punch.length > last.punch.length) playSound('print');
    for (const [number, before] of last?.drives.entries() ?? []) {
      if (now.drives[number].track !== before.track) playSound('step');
      if (now.drives[number].headLoaded !== before.headLoaded) playSound('head');
    }
    last = now;
  });
}
