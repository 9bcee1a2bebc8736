import { MAX_SPEED } from '../../machine/pace.ts';

export const SPEAKER_SAMPLE_HZ = 22_050;
/** Each speaker hangs on a capacitor, so a level that is held dies away. */
const BASS_CUT = 0.01;
const FULL_SCALE = 256;
const INAUDIBLE = 1e-4;
/** More than this in one slice is a jump in time, and no sound. */
const MOST_SAMPLES = SPEAKER_SAMPLE_HZ / 4;

/** The two joystick consoles' speakers, mixed. It hears only what is played between `begin` and `end`. */
export class Speakers {
  private readonly levels = [0, 0];
  private samples: number[] = [];
  private samplesPerTState = 0;
  private heardUntil = 0;
  /** How far through the present sample time has come, and the level summed over that much of it. */
  private phase = 0;
  private sum = 0;
  private charge = 0;

  readonly hear = (speaker: number, level: number, tStates: number): void => {
    this.advanceTo(tStates);
    this.levels[speaker] = level / FULL_SCALE;
    if (this.samplesPerTState === 0) this.charge = this.level;
  };

  /** `speed` is in T-states a second: a faster machine plays higher, and one at full speed not at all. */
  begin(tStates: number, speed: number): void {
    this.heardUntil = tStates;
    this.samplesPerTState = speed === MAX_SPEED ? 0 : SPEAKER_SAMPLE_HZ / speed;
  }

  /** The sound since `begin`, unless that was silence. */
  end(tStates: number): Float32Array | undefined {
    this.advanceTo(tStates);
    this.samplesPerTState = 0;
    const samples = this.samples.splice(0);
    return samples.some((sample) => Math.abs(sample) > INAUDIBLE) ? Float32Array.from(samples) : undefined;
  }

  private get level(): number {
    return this.levels[0] + this.levels[1];
  }

  private advanceTo(tStates: number): void {
    const { level } = this;
    let left = Math.min(Math.max(0, tStates - this.heardUntil) * this.samplesPerTState, MOST_SAMPLES);
    this.heardUntil = tStates;
    while (this.phase + left >= 1) {
      const mean = this.sum + level * (1 - this.phase);
      this.charge += (mean - this.charge) * BASS_CUT;
      this.samples.push(mean - this.charge);
      left -= 1 - this.phase;
      this.phase = this.sum = 0;
    }
    this.phase += left;
    this.sum += level * left;
  }
}
