/** The spring-loaded switch positions that are wired to something, with the names people see. */
export const CONTROL_NAMES = {
  stop: 'Stop',
  run: 'Run',
  singleStep: 'Single step',
  examine: 'Examine',
  examineNext: 'Examine next',
  deposit: 'Deposit',
  depositNext: 'Deposit next',
  reset: 'Reset',
  clear: 'Clear',
  protect: 'Protect',
  unprotect: 'Unprotect',
} as const;

export type Control = keyof typeof CONTROL_NAMES;

/** Where each lamp, or bit 0 of each row of lamps, stands in an array of brightnesses. */
export const LAMP = { address: 0, data: 16, status: 24, inte: 32, prot: 33, wait: 34, hlda: 35, count: 36 } as const;

/** The legends of status bits 0 to 7. The panel spells M1 as MI. */
export const STATUS_LAMP_NAMES = ['INT', 'WO', 'STACK', 'HLTA', 'OUT', 'MI', 'INP', 'MEMR'] as const;
