import { preferences } from '../../state/preferences.ts';
import { programMap } from '../../state/program-map.ts';
import { readTypedNumber } from '../../ui/address-field.tsx';

/** A name from the loaded program, or else a number. */
export function readPlace(typed: string, most: number): number {
  const named = programMap.value?.addressOf(typed);
  return named !== undefined && named <= most ? named : readTypedNumber(typed, preferences.value.radix, most);
}
