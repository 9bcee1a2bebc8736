import type { InterruptSource } from '../../../machine/constants.ts';

export const SOURCE_NAMES: Record<InterruptSource, string> = {
  '2sio': 'Serial (2SIO)',
  sio: 'Serial (SIO)',
  acr: 'Cassette (ACR)',
  rtc: 'Clock (RTC)',
  disk: 'Floppy (DCDD)',
};
