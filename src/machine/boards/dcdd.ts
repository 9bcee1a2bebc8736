// The 88-DCDD floppy controller. The disks turn with emulated time. Each read of the data port gives the sector's next
// byte, and only the ready flag is timed, because the MITS PROM takes two bytes for each look at that flag.
import { BOOT_PROM } from '../../generated/firmware.ts';
import { CLOCK_HZ } from '../constants.ts';
import { type Disk, SECTOR_BYTES, SECTORS, writeSector } from '../disk.ts';
import type { Timer } from '../scheduler.ts';
import { type Backplane, type Board, type BoardKind, FLOATING, type IdleLoop } from './board.ts';
import { createFloppyState, DRIVES, type DriveState, type FloppyState, floppySchema } from './floppy-state.ts';

export const DISK_PORT = { status: 0x08, position: 0x09, data: 0x0a };
const DESELECT = 0x80;
const COMMAND = {
  stepIn: 1,
  stepOut: 2,
  loadHead: 4,
  unloadHead: 8,
  interruptOn: 0x10,
  interruptOff: 0x20,
  write: 0x80,
};
/** Each reads 0 when it is true. */
const STATUS = { wantsByte: 1, mayStep: 2, headReady: 4, enabled: 0x18, inte: 0x20, trackZero: 0x40, hasByte: 0x80 };

/** Six turns a second. */
const SECTOR_T_STATES = CLOCK_HZ / 6 / SECTORS;
const SECTOR_TRUE_T_STATES = 60;
const FIRST_READ_T_STATES = 280;
const FIRST_WRITE_T_STATES = 560;
const BYTE_T_STATES = 64;
const STEP_T_STATES = 20_000;
const SETTLE_T_STATES = 80_000;

const startOf = (sector: number): number => Math.ceil(sector * SECTOR_T_STATES);

function sectorAt(tStates: number): number {
  const sector = Math.floor(tStates / SECTOR_T_STATES);
  // The division can round to either side of a boundary.
  return startOf(sector + 1) <= tStates ? sector + 1 : startOf(sector) > tStates ? sector - 1 : sector;
}

export class Dcdd implements Board {
  readonly ports = Object.values(DISK_PORT);
  private readonly pulseTimer: Timer;
  private readonly writeTimer: Timer;

  constructor(
    private readonly state: FloppyState,
    private readonly backplane: Backplane,
  ) {
    this.pulseTimer = backplane.scheduler.timer('sector pulse', () => this.followPulse());
    this.writeTimer = backplane.scheduler.timer('sector end', () => this.endWrite());
    backplane.interrupts.connect('disk', () => state.pulsing);
  }

  /** The selected drive, if it has a disk in it. */
  get drive(): DriveState | undefined {
    const { selected, drives } = this.state;
    return selected !== null && drives[selected].disk ? drives[selected] : undefined;
  }

  get isBusy(): boolean {
    return this.state.writing !== null;
  }

  get traffic(): string {
    return this.state.drives.map((drive) => drive.usedAt).join();
  }

  get bootProm(): Uint8Array | undefined {
    return this.state.drives[0].disk ? BOOT_PROM : undefined;
  }

  willDisturb({ interruptible }: IdleLoop): boolean {
    // A sector lands on its disk only as it ends.
    if (this.state.writing) return true;
    return interruptible && this.pulseTimer.booked && this.backplane.interrupts.admits('disk');
  }

  isForeseeable(): boolean {
    return !this.drive;
  }

  insert(drive: number, disk: Disk | null): void {
    // A sector that is half written when its disk comes out is lost, and must not land on the next.
    if (drive === this.state.selected) this.state.writing = null;
    this.state.drives[drive].disk = disk && { ...disk, tracks: [...disk.tracks] };
  }

  peek(port: number): number {
    const { drive, state } = this;
    if (!drive) return FLOATING;
    const { now } = this.backplane.scheduler;
    const sector = sectorAt(now);
    const elapsed = now - startOf(sector);
    const ready = drive.headLoaded && now >= drive.settledAt;
    const bytesRead = sector === state.readingSector ? state.bytesRead : 0;
    if (port === DISK_PORT.position)
      return ready ? 0xc0 | ((sector % SECTORS) << 1) | Number(elapsed >= SECTOR_TRUE_T_STATES) : FLOATING;
    if (port === DISK_PORT.data)
      return ready && bytesRead < SECTOR_BYTES
        ? (drive.disk?.tracks[drive.track]?.[(sector % SECTORS) * SECTOR_BYTES + bytesRead] ?? 0)
        : 0;
    const { writing } = state;
    const truths =
      STATUS.enabled |
      (writing && elapsed >= FIRST_WRITE_T_STATES + writing.count * BYTE_T_STATES ? STATUS.wantsByte : 0) |
      (now >= drive.mayStepAt && !writing ? STATUS.mayStep : 0) |
      (ready ? STATUS.headReady : 0) |
      (this.backplane.cpu.inte ? STATUS.inte : 0) |
      (drive.track === 0 ? STATUS.trackZero : 0) |
      (ready && !writing && elapsed >= FIRST_READ_T_STATES + bytesRead * BYTE_T_STATES ? STATUS.hasByte : 0);
    return truths ^ 0xff;
  }

  input(port: number): number {
    const { drive, state } = this;
    const value = this.peek(port);
    const { now } = this.backplane.scheduler;
    // A read before the first byte has come only clears the flag.
    if (port !== DISK_PORT.data || !drive || now - startOf(sectorAt(now)) < FIRST_READ_T_STATES) return value;
    if (state.readingSector !== sectorAt(now)) state.bytesRead = 0;
    state.readingSector = sectorAt(now);
    state.bytesRead++;
    drive.usedAt = now;
    return value;
  }

  output(port: number, value: number): void {
    const { drive, state } = this;
    if (port === DISK_PORT.status) this.select(value & DESELECT ? null : value % DRIVES);
    else if (drive && port === DISK_PORT.position) this.command(drive, value);
    else if (drive && state.writing) {
      drive.usedAt = this.backplane.scheduler.now;
      if (++state.writing.count <= SECTOR_BYTES) state.writing.bytes.push(value);
    }
  }

  private select(number: number | null): void {
    const { drive, state } = this;
    if (number !== state.selected) this.endWrite();
    state.selected = number;
    if (number !== null) return;
    if (drive) drive.headLoaded = false;
    state.interruptOn = false;
    this.followPulse();
  }

  private command(drive: DriveState, value: number): void {
    const { state } = this;
    const { now } = this.backplane.scheduler;
    const step = Number((value & COMMAND.stepIn) !== 0) - Number((value & COMMAND.stepOut) !== 0);
    if (step !== 0) {
      this.endWrite();
      drive.track = Math.max(0, Math.min(drive.track + step, (drive.disk as Disk).tracks.length - 1));
      drive.mayStepAt = now + STEP_T_STATES;
    }
    if (step !== 0 || (value & COMMAND.loadHead && !drive.headLoaded)) drive.settledAt = now + SETTLE_T_STATES;
    if (value & COMMAND.loadHead) drive.headLoaded = true;
    if (value & COMMAND.unloadHead) drive.headLoaded = false;
    if (value & COMMAND.interruptOn) state.interruptOn = true;
    if (value & COMMAND.interruptOff) state.interruptOn = false;
    if (value & COMMAND.write && drive.headLoaded && !state.writing) {
      state.writing = { sector: sectorAt(now), bytes: [], count: 0 };
      this.writeTimer.book(startOf(state.writing.sector + 1));
    }
    this.followPulse();
  }

  /** The controller repeats the last byte given to the end of the sector, so a short write is a whole one. */
  private endWrite(): void {
    const { drive, state } = this;
    const { writing } = state;
    state.writing = null;
    this.writeTimer.cancel();
    if (!writing?.bytes.length || !drive?.disk) return;
    const bytes = new Uint8Array(SECTOR_BYTES).fill(writing.bytes[writing.bytes.length - 1]);
    bytes.set(writing.bytes);
    writeSector(drive.disk, drive.track, writing.sector % SECTORS, bytes);
  }

  /** What drops the request on the real board is not known. Here it lasts as long as sector true. */
  private followPulse(): void {
    const { state } = this;
    const { scheduler, interrupts } = this.backplane;
    const sector = sectorAt(scheduler.now);
    const endOfPulse = startOf(sector) + SECTOR_TRUE_T_STATES;
    state.pulsing = state.interruptOn && (this.peek(DISK_PORT.position) & 1) === 0;
    if (state.interruptOn) this.pulseTimer.book(scheduler.now < endOfPulse ? endOfPulse : startOf(sector + 1));
    else this.pulseTimer.cancel();
    interrupts.update('disk');
  }
}

export const FLOPPY: BoardKind<FloppyState, unknown, Dcdd> = {
  card: {
    name: '88-DCDD',
    maker: 'MITS',
    about: 'The floppy controller. It has no buffer, so the CPU itself must catch each byte as the disk turns.',
    interrupts: ['disk'],
  },
  createState: createFloppyState,
  schema: floppySchema,
  build: (state, backplane) => new Dcdd(state, backplane),
  carryOver(old, fresh) {
    for (const [drive, { disk, track }] of old.drives.entries()) Object.assign(fresh.drives[drive], { disk, track });
  },
};
