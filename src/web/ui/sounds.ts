import { signal } from '@preact/signals';
import type { Howl } from 'howler';
import bell from '../../generated/sounds/bell.wav?url';
import carriage from '../../generated/sounds/carriage.wav?url';
import fan from '../../generated/sounds/fan.wav?url';
import head from '../../generated/sounds/head.wav?url';
import power from '../../generated/sounds/power.wav?url';
import print from '../../generated/sounds/print.wav?url';
import reader from '../../generated/sounds/reader.wav?url';
import release from '../../generated/sounds/release.wav?url';
import spring from '../../generated/sounds/spring.wav?url';
import step from '../../generated/sounds/step.wav?url';
import toggle from '../../generated/sounds/toggle.wav?url';

interface Sound {
  url: string;
  volume: number;
  /** How far the pitch may stray from one playing to the next, so that repeats do not sound mechanical. */
  detune: number;
}

const SOUNDS = {
  toggle: { url: toggle, volume: 0.6, detune: 0.07 },
  spring: { url: spring, volume: 0.5, detune: 0.05 },
  release: { url: release, volume: 0.25, detune: 0.05 },
  power: { url: power, volume: 0.8, detune: 0 },
  fan: { url: fan, volume: 0.07, detune: 0 },
  bell: { url: bell, volume: 0.45, detune: 0 },
  reader: { url: reader, volume: 0.3, detune: 0.04 },
  print: { url: print, volume: 0.45, detune: 0.05 },
  carriage: { url: carriage, volume: 0.5, detune: 0.02 },
  step: { url: step, volume: 0.35, detune: 0.03 },
  head: { url: head, volume: 0.4, detune: 0.03 },
} as const satisfies Record<string, Sound>;

export type SoundName = keyof typeof SOUNDS;

const GESTURES = ['pointerdown', 'pointerup', 'keydown', 'click'];
const LOOP_FADE_MS = 900;
/** A click that comes later than this no longer seems to belong to the switch. */
const LATEST_START_MS = 300;
/** A stream of BEL characters at full speed must not pile up voices. */
const SHORTEST_REPEAT_MS = 25;

/** Browsers allow no sound until the user has clicked or pressed something. */
export const soundAllowed = signal<boolean>(false);

const howls = new Map<SoundName, Howl>();
const wantedLoops = new Set<SoundName>();
const playingLoops = new Map<SoundName, number>();
const lastPlayedAtMs = new Map<SoundName, number>();
let master = { volume: 1, muted: false };
let hushed = false;
let howler: typeof import('howler') | undefined;
let loading: Promise<unknown> | undefined;

async function loadSounds(): Promise<void> {
  howler = await import('howler');
  setVolume(master.volume, master.muted);
  const { Howl } = howler;
  const load = (name: SoundName): Promise<void> =>
    new Promise((resolve) => {
      const { url, volume } = SOUNDS[name];
      const howl = new Howl({ src: [url], format: ['wav'], volume });
      howl.once('loaderror', () => resolve());
      howl.once('load', () => {
        howls.set(name, howl);
        updateLoop(name);
        resolve();
      });
    });
  await Promise.all((Object.keys(SOUNDS) as SoundName[]).map(load));
}

function startOnGesture(event: Event): void {
  // Not every event grants the right to play: a touch does so only as it ends, and Escape never does.
  if (!(navigator.userActivation?.isActive ?? event.isTrusted)) return;
  for (const gesture of GESTURES) window.removeEventListener(gesture, startOnGesture, true);
  soundAllowed.value = true;
  // The simulator is fully usable in silence, so a failure to load is not worth an error.
  loading = loadSounds().catch(() => undefined);
}

for (const gesture of GESTURES) window.addEventListener(gesture, startOnGesture, true);

function updateLoop(name: SoundName): void {
  const howl = howls.get(name);
  if (!howl) return;
  const playing = playingLoops.get(name);
  if (wantedLoops.has(name) && playing === undefined) {
    const id = howl.loop(true).play();
    howl.fade(0, SOUNDS[name].volume, LOOP_FADE_MS, id);
    playingLoops.set(name, id);
  } else if (!wantedLoops.has(name) && playing !== undefined) {
    playingLoops.delete(name);
    howl.fade(howl.volume(playing) as number, 0, LOOP_FADE_MS, playing);
    setTimeout(() => howl.stop(playing), LOOP_FADE_MS);
  }
}

/** Does nothing before the user's first gesture. */
export function playSound(name: SoundName): void {
  const askedAtMs = performance.now();
  if (master.muted || askedAtMs - (lastPlayedAtMs.get(name) ?? -SHORTEST_REPEAT_MS) < SHORTEST_REPEAT_MS) return;
  lastPlayedAtMs.set(name, askedAtMs);
  const play = (): void => {
    const howl = howls.get(name);
    if (!howl || performance.now() - askedAtMs > LATEST_START_MS) return;
    howl.rate(1 + (Math.random() * 2 - 1) * SOUNDS[name].detune, howl.play());
  };
  if (howls.has(name)) play();
  else loading?.then(play);
}

/** Fades a loop in or out. One asked for before the user's first gesture starts then. */
export function setLoop(name: SoundName, on: boolean): void {
  if (on) wantedLoops.add(name);
  else wantedLoops.delete(name);
  updateLoop(name);
}

/** `volume` runs from 0 to 1. */
export function setVolume(volume: number, muted: boolean): void {
  master = { volume: Math.min(1, Math.max(0, volume)), muted };
  howler?.Howler.volume(master.volume);
  howler?.Howler.mute(muted || hushed);
}

/** Silences the machine for a while, whatever the volume is set to. */
export function hush(on: boolean): void {
  hushed = on;
  setVolume(master.volume, master.muted);
}

/** Howler's master volume, for sound that is made as it plays. Nothing, until sound is allowed. */
export function audioOutput(): AudioNode | undefined {
  const master = howler?.Howler;
  if (!master?.ctx) return undefined;
  // Howler suspends the audio when none of its own sounds has played for a while.
  master.autoSuspend = false;
  return master.ctx.state === 'running' ? master.masterGain : undefined;
}
