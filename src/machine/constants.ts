// What the boards, and everything above them, take as given.
export const CLOCK_HZ = 2_000_000;
export const MEMORY_BYTES = 0x10000;

export const INTERRUPT_SOURCES = ['sio', '2sio', 'acr', 'rtc', 'disk'] as const;
export type InterruptSource = (typeof INTERRUPT_SOURCES)[number];

/** Where each source's request goes: to a level of the 88-VI (0 to 7), or straight to the CPU. Others go nowhere. */
export type Jumpers = Partial<Record<InterruptSource, number | 'cpu'>>;

export const SERIAL_BOARDS = ['sio', '2sio', 'acr'] as const;
export type SerialBoard = (typeof SERIAL_BOARDS)[number];

export const TELETYPE_BAUD = 110;
export const BAUD_RATES = [110, 150, 300, 600, 1200, 1800, 2400, 4800, 9600, 19200] as const;
export const CONSOLE_CHOICES = ['auto', 'sio', '2sio'] as const;
export const CAPITALS_CHOICES = ['auto', 'on', 'off'] as const;
export const BACKSPACE_CHOICES = ['auto', 'underscore', 'rubout', 'backspace'] as const;

/** The part of the set-up that is no one board's. */
export interface CaseSetup {
  /** A multiple of 256. */
  ramBytes: number;
  jumpers: Jumpers;
  /** The terminal is a Teletype: capitals only, and 110 baud whatever the lines are set to. */
  teletype: boolean;
  /** The board that the terminal is plugged into. With `auto` it follows the program. */
  console: (typeof CONSOLE_CHOICES)[number];
  capitals: (typeof CAPITALS_CHOICES)[number];
  backspace: (typeof BACKSPACE_CHOICES)[number];
}
