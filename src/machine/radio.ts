import { countOnes } from '../support/bytes.ts';
import { CLOCK_HZ } from './constants.ts';
import type { Probe } from './machine.ts';

export const RADIO_SAMPLE_HZ = 22_050;
/** The radio's speaker passes nothing as slow as the steady hum of a busy bus. */
const BASS_CUT = 0.02;
const TREBLE_CUT = 0.45;
const GAIN = 1.6;
/** The address wires are the longer aerial. */
const DATA_WEIGHT = 0.5;

const WIRES_CHANGED = Uint8Array.from({ length: 256 }, (_, byte) => countOnes(byte));

/** An AM radio beside the machine. Each wire that changes gives it a pulse, and it sounds the envelope of them all. */
export class Radio {
  /** The clock's real rate, in T-states a second: a faster machine plays higher. */
  speed: number = CLOCK_HZ;
  private samples: number[] = [];
  private address = 0;
  private data = 0;
  /** How far through the present sample time has come, and the pulses that fall to it and to the next. */
  private phase = 0;
  private present = 0;
  private next = 0;
  private hum = 0;
  private level = 0;

  readonly probe: Probe = (_status, address, data, tStates) => {
    const changed = address ^ this.address;
    const pulse =
      WIRES_CHANGED[changed & 0xff] + WIRES_CHANGED[changed >> 8] + WIRES_CHANGED[data ^ this.data] * DATA_WEIGHT;
    this.address = address;
    this.data = data;
    // Sharing each pulse between two samples keeps loops too fast to hear from coming through as whistles.
    this.present += pulse * (1 - this.phase);
    this.next += pulse * this.phase;
    const samplesPerTState = RADIO_SAMPLE_HZ / this.speed;
    for (this.phase += tStates * samplesPerTState; this.phase >= 1; this.phase--) {
      const strength = this.present * Math.min(samplesPerTState, 0.1);
      this.hum += (strength - this.hum) * BASS_CUT;
      this.level += (strength - this.hum - this.level) * TREBLE_CUT;
      this.samples.push(Math.tanh(this.level * GAIN));
      this.present = this.next;
      this.next = 0;
    }
  };

  /** The sound since the last call. */
  take(): Float32Array {
    return Float32Array.from(this.samples.splice(0));
  }
}
