/** Why a program cannot work here. The clauses give addresses as `hexAddress` does. */
export interface Diagnosis {
  kind: 'port' | 'z80' | 'cuter' | 'address';
  /** What the program does, and where. */
  cause: string;
  /** What to do about it, in each host's terms. */
  remedy: { command: string; page: string };
  /** Where it would work if it were loaded there. */
  loadAt?: number;
  /** A change in the Machine pane would cure it. */
  needsSetup?: boolean;
}

export const anywhere = (remedy: string): Diagnosis['remedy'] => ({ command: remedy, page: remedy });
