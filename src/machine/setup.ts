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
/** The 88-RTC's ticks a second: the mains or a 10 kHz clock, divided by 1, 10, 100 or 1000. */
export const TICK_RATES = [0.06, 0.6, 6, 10, 60, 100, 1000, 10000] as const;
export const CONSOLE_CHOICES = ['auto', 'sio', '2sio'] as const;
export const CAPITALS_CHOICES = ['auto', 'on', 'off'] as const;
export const BACKSPACE_CHOICES = ['auto', 'underscore', 'rubout', 'backspace'] as const;

/** Everything that would be set with the lid off, and the terminal's habits. */
export interface Setup {
  /** A multiple of 256. */
  ramBytes: number;
  jumpers: Jumpers;
  ticksPerSecond: number;
  sioBaud: number;
  twoSioBaud: number;
  /** The terminal is a Teletype: capitals only, and 110 baud whatever the lines are set to. */
  teletype: boolean;
  /** The board that the terminal is plugged into. With `auto` it follows the program. */
  console: (typeof CONSOLE_CHOICES)[number];
  capitals: (typeof CAPITALS_CHOICES)[number];
  backspace: (typeof BACKSPACE_CHOICES)[number];
}

export const DEFAULT_SETUP: Readonly<Setup> = {
  ramBytes: MEMORY_BYTES,
  jumpers: { sio: 'cpu', '2sio': 'cpu', acr: 'cpu' },
  ticksPerSecond: 60,
  sioBaud: 9600,
  twoSioBaud: 9600,
  teletype: false,
  console: 'auto',
  capitals: 'auto',
  backspace: 'auto',
};

/** Bytes from a pipe or a script are passed as they are; only a person at a keyboard needs help with period habits. */
export const PIPED_SETUP: Readonly<Partial<Setup>> = { capitals: 'off', backspace: 'rubout' };
