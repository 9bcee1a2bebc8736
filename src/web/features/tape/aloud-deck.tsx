import type { JSX } from 'preact';
import { useEffect, useMemo } from 'preact/hooks';
import { ACR_BYTES_PER_SECOND } from '../../../audio/modulate.ts';
import { LEAD_IN_SECONDS } from '../../../audio/write-wav.ts';
import { planBoot } from '../../../formats/bootstrap.ts';
import { readTape } from '../../../formats/program.ts';
import { unlessFaulty } from '../../../support/input-error.ts';
import { byteText } from '../../../support/numbers.ts';
import { dismiss, notify } from '../../state/notices.ts';
import { type Aloud, aloud, stopAloud } from './aloud.ts';
import { CassettePicture } from './cassette-picture.tsx';
import { timeText } from './time-text.ts';

/** The sound goes on when the deck is out of sight, so a way to stop it must stay. */
function remindOfSound(): void {
  const name = aloud.peek()?.name;
  const actions = [{ text: 'Stop playing', run: stopAloud }];
  if (name) notify({ topic: 'aloud', tone: 'news', text: `${name} is playing aloud.`, actions });
}

export function AloudDeck({ name, bytes, seconds }: Aloud): JSX.Element {
  const loader = useMemo(() => unlessFaulty(() => readTape({ name, bytes }))?.tape?.loader, [name, bytes]);
  const plan = loader && planBoot(loader, { reader: 'acr' });
  const position = (seconds - LEAD_IN_SECONDS) * ACR_BYTES_PER_SECOND;
  useEffect(() => {
    dismiss('aloud');
    return remindOfSound;
  }, []);
  return (
    <>
      <div class="tape-deck">
        <CassettePicture
          name={name}
          position={position + LEAD_IN_SECONDS * ACR_BYTES_PER_SECOND}
          length={bytes.length + LEAD_IN_SECONDS * ACR_BYTES_PER_SECOND}
          byte={bytes[Math.floor(position)]}
          motion="play"
        />
        <div class="tape-status">
          <span>
            <b>{name}</b> · {position < 0 ? `bytes begin in ${timeText(LEAD_IN_SECONDS - seconds)}` : 'playing aloud'}
          </span>
          <span class="dim">{timeText(Math.max(0, bytes.length - position) / ACR_BYTES_PER_SECOND)} left</span>
        </div>
      </div>
      <div class="tape-deck">
        <div class="row">
          <button type="button" class="primary" onClick={stopAloud}>
            Stop playing
          </button>
        </div>
        <p>
          Join the headphone socket to the 88-ACR's input, and turn the volume well up. During the steady tone,{' '}
          {plan ? 'run this bootstrap from address 0' : 'start whatever is to read it'}
          {plan && !loader.ignoresSwitches && `, with the sense switches at ${byteText(plan.sense, 'octal')}`}.
        </p>
        {plan && (
          <ol class="octal-bytes" aria-label="Bootstrap">
            {Array.from(plan.bootstrap, (byte, address) => (
              <li key={address}>{byteText(byte, 'octal')}</li>
            ))}
          </ol>
        )}
      </div>
    </>
  );
}
