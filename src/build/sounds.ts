import { seededNoise } from '../support/noise.ts';
import { lowPassLoop, type Mode, ring, SAMPLE_RATE, silence, sine } from './sounds/synthesis.ts';
import { encodeWav } from './sounds/wav.ts';

/** The small, hard parts inside a switch. */
const CONTACTS: Mode[] = [
  [2350, 0.5, 0.004],
  [3720, 0.6, 0.006],
  [5480, 0.45, 0.004],
  [7900, 0.3, 0.003],
];

/** The face and case, which every switch knocks on. */
const CABINET: Mode[] = [
  [185, 0.22, 0.018],
  [430, 0.26, 0.012],
  [790, 0.24, 0.009],
  [1310, 0.22, 0.007],
];

/** A steel gong. Its modes come in close pairs, which beat. */
const GONG: Mode[] = [
  [1865, 1, 0.3],
  [1870, 0.55, 0.34],
  [4610, 0.5, 0.14],
  [4622, 0.3, 0.16],
  [8130, 0.22, 0.06],
];

/** The lever rides over its detent, slams home and bounces. */
const toggle = (): Float64Array =>
  ring(0.1, 1, [
    { atSeconds: 0, level: 0.2, snap: 1, modes: CONTACTS },
    { atSeconds: 0.011, level: 1, snap: 1.5, modes: [...CONTACTS, ...CABINET] },
    { atSeconds: 0.0165, level: 0.25, snap: 1, modes: CONTACTS },
  ]);

/** Duller than a toggle, since a finger is still on the lever. */
const spring = (): Float64Array =>
  ring(0.09, 2, [
    { atSeconds: 0, level: 0.3, snap: 1.2, modes: CONTACTS },
    { atSeconds: 0.007, level: 1, snap: 0.6, modes: [...CABINET, [2050, 0.35, 0.005], [3100, 0.2, 0.004]] },
  ]);

/** The freed lever overshoots the centre and rattles to rest. */
const release = (): Float64Array =>
  ring(0.09, 3, [
    { atSeconds: 0, level: 1, snap: 0.9, modes: [...CONTACTS, [1480, 0.25, 0.018]] },
    { atSeconds: 0.013, level: 0.35, snap: 0.7, modes: CONTACTS },
    { atSeconds: 0.022, level: 0.12, snap: 0.5, modes: CONTACTS },
  ]);

/** A heavier snap, then the thump of the transformer. */
const power = (): Float64Array =>
  ring(0.45, 4, [
    { atSeconds: 0, level: 0.25, snap: 1, modes: CONTACTS },
    { atSeconds: 0.014, level: 1, snap: 1.6, modes: [...CONTACTS, ...CABINET, ...CABINET] },
    {
      atSeconds: 0.025,
      level: 0.4,
      snap: 0,
      modes: [
        [60, 0.8, 0.09],
        [120, 1, 0.11],
        [240, 0.3, 0.08],
      ],
    },
  ]);

const bell = (): Float64Array =>
  ring(1.3, 5, [
    { atSeconds: 0, level: 0.6, snap: 0.6, modes: CABINET },
    { atSeconds: 0.012, level: 1, snap: 0.9, modes: GONG },
  ]);

/** The feed pawl and the sensing pins, one row's worth. */
const reader = (): Float64Array =>
  ring(0.09, 7, [
    {
      atSeconds: 0,
      level: 1,
      snap: 1.1,
      modes: [
        [920, 0.4, 0.006],
        [1750, 0.5, 0.005],
        [3300, 0.3, 0.003],
      ],
    },
    {
      atSeconds: 0.042,
      level: 0.5,
      snap: 0.8,
      modes: [
        [640, 0.4, 0.007],
        [2400, 0.3, 0.004],
      ],
    },
  ]);

/** The clutch, the selector's levers, and the hammer throwing the type wheel at the paper. */
const print = (): Float64Array =>
  ring(0.11, 8, [
    { atSeconds: 0, level: 0.35, snap: 1, modes: CONTACTS },
    { atSeconds: 0.018, level: 0.25, snap: 1, modes: CONTACTS },
    {
      atSeconds: 0.04,
      level: 1,
      snap: 1.8,
      modes: [[140, 0.5, 0.016], [310, 0.5, 0.012], [1120, 0.5, 0.008], ...CONTACTS],
    },
    { atSeconds: 0.075, level: 0.3, snap: 0.6, modes: CABINET },
  ]);

/** The carriage runs back along its rail into the dashpot. */
const carriage = (): Float64Array =>
  ring(0.32, 9, [
    ...[0, 0.02, 0.038, 0.054, 0.068, 0.08, 0.091].map((atSeconds) => ({
      atSeconds,
      level: 0.15,
      snap: 1.4,
      modes: CONTACTS,
    })),
    { atSeconds: 0.11, level: 1, snap: 1, modes: [[85, 0.9, 0.035], [170, 0.5, 0.03], ...CABINET] },
  ]);

/** The floppy's stepping motor moving the head by one track. */
const step = (): Float64Array =>
  ring(0.05, 10, [
    {
      atSeconds: 0,
      level: 1,
      snap: 0.4,
      modes: [
        [210, 0.7, 0.012],
        [620, 0.6, 0.008],
        [1480, 0.25, 0.004],
      ],
    },
  ]);

/** The solenoid that presses the head to the disk. */
const head = (): Float64Array =>
  ring(0.16, 11, [
    { atSeconds: 0, level: 0.3, snap: 1, modes: CONTACTS },
    { atSeconds: 0.014, level: 1, snap: 0.8, modes: [[115, 0.8, 0.025], ...CABINET] },
  ]);

/** Rushing air, blade tone and mains hum. Every tone fits the loop a whole number of times. */
function fan(): Float64Array {
  const white = silence(2.5).map(seededNoise(6));
  const air = lowPassLoop(lowPassLoop(white, 700), 1800);
  const rumble = lowPassLoop(white, 110);
  return air.map((rush, index) => {
    const now = index / SAMPLE_RATE;
    const tones = 0.045 * sine(120, now) + 0.025 * sine(250, now) + 0.008 * sine(500, now);
    return rush * (1 + 0.08 * sine(50, now)) + 1.2 * rumble[index] + tones;
  });
}

/** Every sound that the page plays, by file name. */
export function synthesiseSounds(): Record<string, Uint8Array> {
  return Object.fromEntries(
    Object.entries({ toggle, spring, release, power, fan, bell, reader, print, carriage, step, head }).map(
      ([name, synthesise]) => [`${name}.wav`, encodeWav(synthesise(), SAMPLE_RATE)],
    ),
  );
}
