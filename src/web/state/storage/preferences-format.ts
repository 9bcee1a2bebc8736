import * as v from 'valibot';
import { setupSchema } from '../../../formats/setup-schema.ts';
import { DEFAULT_SETUP } from '../../../machine/setup.ts';

const PREFERENCES_VERSION = 1;

// Each falls back by itself, so one damaged or missing setting does not cost the others.
const preferencesSchema = v.object({
  volume: v.fallback(v.pipe(v.number(), v.minValue(0), v.maxValue(1)), 0.6),
  muted: v.fallback(v.boolean(), false),
  radix: v.fallback(v.picklist(['octal', 'hex']), 'octal'),
  junkAtPowerOn: v.fallback(v.boolean(), true),
  keepMemory: v.fallback(v.boolean(), false),
  checkRuns: v.fallback(v.boolean(), true),
  screenReader: v.fallback(v.boolean(), false),
  lessonsDone: v.fallback(v.array(v.string()), []),
  setup: v.fallback(setupSchema, DEFAULT_SETUP),
});

export type Preferences = v.InferOutput<typeof preferencesSchema>;

export const DEFAULT_PREFERENCES: Preferences = v.parse(preferencesSchema, {});

/** Throws if the text is not preferences at all. */
export function parsePreferences(text: string): Preferences {
  return v.parse(v.intersect([v.object({ version: v.number() }), preferencesSchema]), JSON.parse(text));
}

export const writePreferences = (preferences: Preferences): string =>
  JSON.stringify({ ...preferences, version: PREFERENCES_VERSION });
