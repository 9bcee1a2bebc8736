import type { JSX } from 'preact';
import { addressText, byteText, type Radix } from '../../support/numbers.ts';
import { preferences } from '../state/preferences.ts';
import { isTouch } from '../ui/device.ts';
import { Dialog } from '../ui/dialog.tsx';
import './help.css';

type Rows = [term: string, meaning: string][];

const SWITCHES: Rows = [
  ['STOP, RUN', 'Pause the CPU and let it go on. The next three rows work only while it is stopped.'],
  ['EXAMINE', 'Go to the address on the sixteen toggles. EXAMINE NEXT goes one further.'],
  ['DEPOSIT', 'Store toggles 7 to 0 here. DEPOSIT NEXT moves on first.'],
  ['SINGLE STEP', 'Let one machine cycle pass. The caption says what it is.'],
  ['RESET', 'Go back to address 0. Memory is kept.'],
  ['PROTECT', 'Lock the 4K of memory around this address against writes.'],
];

const BY_TOUCH: Rows = [
  ['Drag', 'Across the toggles, to set several at once.'],
  ['Long press', 'Hold a switch. STOP held with RESET ends a halt.'],
  ['Ctrl', 'Under the terminal: tap it, and then a letter.'],
];

const byKeys = (radix: Radix): Rows => [
  ['Drag', 'Across the toggles, to set several at once.'],
  [
    'Digits',
    `With the focus in the panel, type a number as the page shows it, such as ${addressText(0xff00, radix)}, to set the toggles.`,
  ],
  ['Arrows, Space', 'Move along the switches, and work one.'],
  ['Shift-click', 'Or Shift+Space: hold a switch. STOP held with RESET ends a halt.'],
  ['Esc, then Tab', 'Leave the terminal, which takes Tab and Ctrl+C for the program.'],
];

function ports(radix: Radix): Rows {
  const list = (...numbers: number[]): string => numbers.map((number) => byteText(number, radix)).join(', ');
  return [
    [
      list(0x10, 0x11),
      `88-2SIO status and data. Bit 0 is 1 when a key is waiting, and bit 1 when there is room to send. Write ${list(3)} and then ${list(0x15)} to set it up, or ${list(0x95)} to have keys interrupt.`,
    ],
    [list(0x12, 0x13), 'The same, for the second line.'],
    [list(0, 1), '88-SIO status and data. Bit 0 is 0 when a key is waiting, and bit 7 when there is room to send.'],
    [list(6, 7), '88-ACR cassette, as the SIO.'],
    [list(8, 9, 10), '88-DCDD floppy or 88-MDS minidisk: status, sector and data.'],
    [list(0x0e, 0x0f), "Dazzler: the picture's address with bit 7 to turn it on, and its format."],
    [
      list(0x18, 0x19, 0x1a),
      `Joysticks: the buttons, then the first stick's X and Y. The second is at ${list(0x1b, 0x1c)}.`,
    ],
    [list(0xc8), `VDM-1 scroll. Its 16 rows of 64 characters lie from ${addressText(0xcc00, radix)}.`],
    [list(0xfe), `88-VI and its clock. Write ${list(0xf0)} to start both, and ${list(0xd0)} to clear each tick.`],
    [list(0xff), 'The sense switches, A15 to A8.'],
  ];
}

const interrupts = (radix: Radix): Rows => [
  [
    'Levels 0 to 7',
    `Level n calls RST n, at ${[0, 1, 2, 3, 4, 5, 6, 7].map((level) => byteText(8 * level, radix)).join(', ')}. Level 0 is the highest.`,
  ],
  [
    'To the CPU',
    `With no level, an interrupt calls RST 7, at ${byteText(0x38, radix)}. The serial boards start out wired so, and the clock not at all.`,
  ],
  ['Jumpers', 'Set them in the Machine pane, or in a source with a line such as "; toggle80: --irq rtc=1".'],
];

const READING: Record<Radix, string> = {
  octal:
    'Read a byte from the right in threes, and each three is an octal digit. An address is written as its two bytes, A15 to A8 and then A7 to A0, so with only those first eight lit it is 377 000.',
  hex: 'Read them in fours, and each four is a hex digit, so with only A15 to A8 lit the address is FF00.',
};

export function Help({ onClose }: { onClose(): void }): JSX.Element {
  const { radix } = preferences.value;
  const topics: Record<string, Rows> = {
    'The switches': SWITCHES,
    Shortcuts: isTouch.value ? BY_TOUCH : byKeys(radix),
    [`Ports, in ${radix}`]: ports(radix),
    Interrupts: interrupts(radix),
  };
  return (
    <Dialog title="Working an Altair 8800" class="help" onClose={onClose}>
      <p>
        The lamps show the wires between the CPU and its memory: a lit lamp is a 1, and so is a toggle that is up.{' '}
        {READING[radix]}
      </p>
      <div class="help-topics">
        {Object.entries(topics).map(([title, rows]) => (
          <section key={title}>
            <h3>{title}</h3>
            <dl>{rows.flatMap(([term, meaning]) => [<dt key={term}>{term}</dt>, <dd key={meaning}>{meaning}</dd>])}</dl>
          </section>
        ))}
      </div>
      <p class="dim">
        Open your own files{isTouch.value ? '' : ', or drop them anywhere on the page'}: source, HEX, binaries, .com
        files, tapes, recordings, disks, ZIPs and BASIC listings. A printed program's numbers can also be pasted.
        Nothing leaves this device.
      </p>
    </Dialog>
  );
}
