import type { JSX } from 'preact';
import { attempt } from '../../state/notices.ts';
import { downloadSound, playAloud } from './aloud.ts';

interface SoundButtonsProps {
  name: string;
  disabled?: boolean;
  tape(): Uint8Array | Promise<Uint8Array>;
}

/** The two ways for a tape to leave as 88-ACR tones. */
export function SoundButtons({ name, disabled, tape }: SoundButtonsProps): JSX.Element {
  const button = (text: string, hint: string, use: (name: string, bytes: Uint8Array) => unknown): JSX.Element => (
    <button type="button" title={hint} disabled={disabled} onClick={() => attempt(async () => use(name, await tape()))}>
      {text}
    </button>
  );
  return (
    <>
      {button('Download sound', "A WAV of the 88-ACR's tones", downloadSound)}
      {button('Play aloud', 'For a real Altair to load from the headphone socket', playAloud)}
    </>
  );
}
