import type { JSX } from 'preact';
import { machineView } from '../../state/connection.ts';
import { deck } from '../../state/tapes.ts';
import { Segmented } from '../../ui/fields.tsx';
import { aloud } from './aloud.ts';
import { AloudDeck } from './aloud-deck.tsx';
import { ReaderDeck } from './reader-deck.tsx';
import { RecorderDeck } from './recorder-deck.tsx';
import './tape.css';

export function TapePane(): JSX.Element | null {
  const machine = machineView.value;
  if (!machine) return null;
  return (
    <div class="pane-text tape-pane">
      <Segmented
        label="Tape device"
        value={deck.value}
        options={[
          ['reader', 'Reader'],
          ['punch', 'Punch'],
          ['cassette', 'Cassette'],
        ]}
        onChange={(choice) => (deck.value = choice)}
      />
      {deck.value === 'reader' ? (
        <ReaderDeck machine={machine} />
      ) : deck.value === 'cassette' && aloud.value ? (
        <AloudDeck {...aloud.value} />
      ) : (
        <RecorderDeck machine={machine} recorder={deck.value} />
      )}
    </div>
  );
}
