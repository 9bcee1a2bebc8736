import { useEffect } from 'preact/hooks';
import { memory, watchMemory } from '../state/connection.ts';

export function useMemory(): Uint8Array | undefined {
  useEffect(watchMemory, []);
  return memory.value;
}
