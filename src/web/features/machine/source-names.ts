import type { InterruptSource } from '../../../machine/setup.ts';

export const SOURCE_NAMES: Record<InterruptSource, string> = {
  '2sio': 'Serial (2SIO)',
  sio: 'Serial (SIO)',
  acr: 'Cassette (ACR)',
  rtc: 'Clock (RTC)',
  disk: 'Floppy (DCDD)',
};
