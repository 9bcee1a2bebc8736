import { preferences } from '../storage/preferences.ts';
import { readTypedNumber } from '../ui/address-field.tsx';
import { programMap } from './program-map.ts';

/** A name from the loaded program, or else a number. */
export function readPlace(typed: string, most: number): number {
  const named = programMap.value?.addressOf(typed);
  return named !== undefined && named <= most ? named : readTypedNumber(typed, preferences.value.radix, most);
}
