import { signal } from '@preact/signals';
import type { FileKind } from '../../formats/recognise.ts';

export interface OfferedProgram {
  name: string;
  kind?: FileKind;
  size: number;
  /** `commandTail` is for a CP/M program. */
  open(commandTail: string): Promise<void>;
}

/** Several programs have come together. Nothing touches the machine until one is chosen. */
export const programChoice = signal<{ title: string; programs: OfferedProgram[] } | undefined>(undefined);
