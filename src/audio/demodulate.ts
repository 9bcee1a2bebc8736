// Sound in, the state of the serial line out. Nothing here depends on the level or the polarity.

import { smooth, squares, toneLevels, withinOne } from './filters.ts';
import { followEdges } from './follow-edges.ts';
import { type Line, SILENT_POWER } from './line.ts';
import { isReadByEdges, type Modulation } from './modulations.ts';

const VALUES_PER_BIT = 12;
const MOST_IMBALANCE = 6;
/** Long enough to hold both tones, and short beside a turn of the capstan. */
const WOW_BITS = 20;

/** How much louder the mark is than the space, since a worn or skewed head loses treble. */
function imbalanceOf(marks: Float32Array, spaces: Float32Array, power: Float32Array, valuesPerBit: number): number {
  let [markSum, markCount, spaceSum, spaceCount] = [0, 0, 0, 0];
  for (let at = 0; at < marks.length; at++) {
    const mark = marks[at];
    const space = spaces[at];
    if (mark > 2 * space && mark * mark > power[at]) {
      markSum += mark;
      markCount++;
    } else if (space > 2 * mark && space * space > power[at]) {
      spaceSum += space;
      spaceCount++;
    }
  }
  if (Math.min(markCount, spaceCount) < 8 * valuesPerBit) return 1;
  return Math.max(1 / MOST_IMBALANCE, Math.min(MOST_IMBALANCE, markSum / markCount / (spaceSum / spaceCount)));
}

/** Wow moves close tones by much of the gap between them, so the point that divides them must follow it. */
function recentre(swings: Float32Array, clarity: Float32Array, valuesPerBit: number): void {
  const errors = swings.map((swing, at) => (swing - Math.sign(swing)) * clarity[at]);
  const drift = smooth(errors, WOW_BITS * valuesPerBit);
  for (let at = 0; at < swings.length; at++) swings[at] -= drift[at];
}

/** For several cycles to a bit: which tone is the stronger? */
function compareTones(samples: Float32Array, sampleHz: number, modulation: Modulation, speed: number): Line {
  const { baud, markHz, spaceHz } = modulation;
  const bitSamples = sampleHz / (baud * speed);
  const [width, hop] = [Math.round(bitSamples), Math.max(1, Math.floor(bitSamples / VALUES_PER_BIT))];
  const [marks, spaces] = [markHz, spaceHz].map((hz) => toneLevels(samples, (hz * speed) / sampleHz, width, hop));
  const [state, clarity, power] = [0, 1, 2].map(() => new Float32Array(marks.length));
  const everyPower = smooth(squares(samples), width);
  for (let at = 0; at < power.length; at++) power[at] = Math.max(SILENT_POWER, everyPower[at * hop]);
  // Tones that are close together are each heard a little in the other's filter.
  const apart = (Math.PI * (markHz - spaceHz)) / baud;
  const leak = Math.abs(Math.sin(apart) / apart);
  const fullSwing = (1 - leak) / (1 + leak);
  const areClose = apart < Math.PI;
  // Making up all of the difference would also raise the louder tone's leak.
  const imbalance = areClose ? 1 : Math.sqrt(imbalanceOf(marks, spaces, power, bitSamples / hop));
  for (let at = 0; at < state.length; at++) {
    const mark = marks[at];
    const space = spaces[at] * imbalance;
    const stronger = Math.max(mark, spaces[at]);
    clarity[at] = Math.min(1, (stronger * stronger) / 2 / power[at]);
    state[at] = (mark - space) / (mark + space + SILENT_POWER) / fullSwing;
  }
  if (areClose) recentre(state, clarity, bitSamples / hop);
  for (let at = 0; at < state.length; at++) state[at] = withinOne(state[at]) * clarity[at];
  return { state, clarity, power, valuesPerBit: bitSamples / hop, valuesPerSecond: sampleHz / hop };
}

/** `speed` is 1 for a tape that plays as fast as it was recorded. */
export function demodulate(samples: Float32Array, sampleHz: number, modulation: Modulation, speed: number): Line {
  return isReadByEdges(modulation)
    ? followEdges(samples, sampleHz, modulation.baud * speed)
    : compareTones(samples, sampleHz, modulation, speed);
}
