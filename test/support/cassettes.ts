// Recordings made without the product's own modulator, and the wear that a real tape has.
import { seededNoise } from '../../src/support/noise.ts';

const TURN = 2 * Math.PI;

export const TONES = {
  '88-ACR': { mark: 2400, space: 1850, baud: 300, stopBits: 1 },
  'early 88-ACR': { mark: 2225, space: 2025, baud: 300, stopBits: 1 },
  'Kansas City': { mark: 2400, space: 1200, baud: 300, stopBits: 2 },
  CUTS: { mark: 1200, space: 600, baud: 1200, stopBits: 2 },
};

export function randomBytes(length, seed = 1) {
  const noise = seededNoise(seed);
  return Uint8Array.from({ length }, () => 128 * (noise() + 1));
}

/**
 * `speed` may be a function of the time, and `gain` is one. `noiseDb` is below the signal, `treble` is the mark's level
 * beside the space's, and `phase` turns every tone by that many radians, as a recorder's amplifiers do.
 */
export function play(bytes, options = {}) {
  const { format = '88-ACR', rate = 22_050, lead = 0.5, tail = 0.2, speed = 1, wow = 0, seed = 1 } = options;
  const { noiseDb = 200, hum = 0, treble = 1, phase = 0, square = false, gain = () => 1 } = options;
  const { mark, space, baud, stopBits } = { ...TONES[format], ...options };
  const idle = (count) => Array.from({ length: Math.round(count) }, () => 1);
  const frame = (byte) => [0, ...Array.from({ length: 8 }, (_, bit) => (byte >> bit) & 1), ...idle(stopBits)];
  const bits = [...idle(lead * baud), ...[...bytes].flatMap(frame), ...idle(tail * baud)];
  const noise = seededNoise(seed);
  const hiss = Math.SQRT1_2 * 10 ** (-noiseDb / 20);
  const samples = [];
  for (let place = 0, bit = 0, cycles = 0; ; ) {
    for (; bit < Math.floor(place); bit++) cycles += (bits[bit] ? mark : space) / baud;
    if (bit >= bits.length) return Float32Array.from(samples);
    const time = samples.length / rate;
    const sine = Math.sin(phase + TURN * (cycles + ((place - bit) * (bits[bit] ? mark : space)) / baud));
    const tone = (square ? Math.SQRT1_2 * Math.sign(sine) : sine) * (bits[bit] ? treble : 1) * gain(time);
    samples.push(0.3 * (tone + hiss * (noise() + noise() + noise()) + hum * Math.sin(TURN * 50 * time)));
    place += (baud / rate) * (speed.call ? speed(time) : speed) * (1 + wow * Math.sin(TURN * 2 * time));
  }
}

export function hiss(seconds, level = 0.02, rate = 22_050) {
  const noise = seededNoise(7);
  return Float32Array.from({ length: seconds * rate }, () => level * noise());
}

export const spliced = (...parts) => Float32Array.from(parts.flatMap((part) => [...part]));

export function chunk(name, body) {
  const head = Buffer.from(`${name}....`);
  head.writeUInt32LE(body.length, 4);
  return Buffer.concat([head, body, Buffer.alloc(body.length & 1)]);
}

/** `before` is chunks to put ahead of the samples. */
export function wavOf(channels, { rate = 22_050, bits = 16, float = false, extensible = false, before = [] } = {}) {
  const [width, encoding] = [bits / 8, float ? 3 : 1];
  const data = Buffer.alloc(channels[0].length * channels.length * width);
  for (const [channel, samples] of channels.entries())
    samples.forEach((sample, index) => {
      const at = (index * channels.length + channel) * width;
      const whole = Math.round(Math.max(-0.99, Math.min(0.99, sample)) * 2 ** (bits - 1));
      if (float) data[bits === 64 ? 'writeDoubleLE' : 'writeFloatLE'](sample, at);
      else if (bits === 8) data[at] = 128 + whole;
      else data.writeIntLE(whole, at, width);
    });
  const format = Buffer.alloc(extensible ? 40 : 16);
  format.writeUInt16LE(extensible ? 0xfffe : encoding, 0);
  format.writeUInt16LE(channels.length, 2);
  format.writeUInt32LE(rate, 4);
  format.writeUInt32LE(rate * width * channels.length, 8);
  format.writeUInt16LE(width * channels.length, 12);
  format.writeUInt16LE(bits, 14);
  if (extensible) format.writeUInt16LE(encoding, 24);
  const chunks = [Buffer.from('WAVE'), chunk('fmt ', format), ...before, chunk('data', data)];
  return new Uint8Array(chunk('RIFF', Buffer.concat(chunks)));
}

/** A file as CUTER's SAVE writes it. */
export function cuterFile(name, address, data, start = address) {
  const checked = (block) => [...block, block.reduce((check, byte) => (check - byte - 1) & 0xff, 0)];
  const words = [data.length, address, start].flatMap((word) => [word & 0xff, word >> 8]);
  const header = [...Buffer.from(name.padEnd(5, '\0')), 0, 0, ...words, 0, 0, 0];
  const blocks = Array.from({ length: Math.ceil(data.length / 256) }, (_, at) => data.slice(at * 256, at * 256 + 256));
  return Uint8Array.from([...new Uint8Array(50), 1, ...checked(header), ...blocks.flatMap(checked)]);
}
