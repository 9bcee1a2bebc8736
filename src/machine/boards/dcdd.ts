// The floppy controller: the 88-DCDD, or the 88-MDS when the first disk is a minidisk. The disks turn with emulated
// time. Each read of the data port gives the sector's next byte, and only the ready flag is timed, because the MITS
// PROM takes two bytes for each look at that flag.
import { type Disk, type DiskKind, kindOf, SECTOR_BYTES, writeSector } from '../disk.ts';
import type { Timer } from '../scheduler.ts';
import { type Backplane, type Board, type BoardKind, FLOATING, type IdleLoop } from './board.ts';
import { CONTROLLERS, type Controller, fittedKind, sectorAt, startOf } from './floppy-controllers.ts';
import { createFloppyState, type DriveState, type FloppyState, floppySchema } from './floppy-state.ts';

export const DISK_PORT = { status: 0x08, position: 0x09, data: 0x0a };
const DESELECT = 0x80;
const COMMAND = {
  stepIn: 1,
  stepOut: 2,
  loadHead: 4,
  /** The same bit, on the 88-MDS. */
  restartTimer: 4,
  unloadHead: 8,
  interruptOn: 0x10,
  interruptOff: 0x20,
  write: 0x80,
};
/** Each reads 0 when it is true. */
const STATUS = { wantsByte: 1, mayStep: 2, headReady: 4, enabled: 0x18, inte: 0x20, trackZero: 0x40, hasByte: 0x80 };

const SECTOR_TRUE_T_STATES = 60;

export class Dcdd implements Board {
  readonly ports = Object.values(DISK_PORT);
  private readonly pulseTimer: Timer;
  private readonly writeTimer: Timer;
  private readonly motorTimer: Timer;

  constructor(
    private readonly state: FloppyState,
    private readonly backplane: Backplane,
  ) {
    this.pulseTimer = backplane.scheduler.timer('sector pulse', () => this.followPulse());
    this.writeTimer = backplane.scheduler.timer('sector end', () => this.endWrite());
    this.motorTimer = backplane.scheduler.timer('motor off', () => this.select(null));
    backplane.interrupts.connect('disk', () => state.pulsing);
  }

  /** The kind of disk that the fitted controller takes. */
  get kind(): DiskKind {
    return fittedKind(this.state.drives) ?? '8-inch disk';
  }

  get controller(): Controller {
    return CONTROLLERS[this.kind];
  }

  /** The selected drive, if it has a disk in it. One of the other kind is not on this controller's cable. */
  get drive(): DriveState | undefined {
    const { selected, drives } = this.state;
    const drive = selected === null ? undefined : drives[selected];
    return drive?.disk && kindOf(drive.disk) === this.kind ? drive : undefined;
  }

  get isBusy(): boolean {
    return this.state.writing !== null;
  }

  get traffic(): string {
    return this.state.drives.map((drive) => drive.usedAt).join();
  }

  get bootProm(): Uint8Array | undefined {
    const { disk } = this.state.drives[0];
    return disk ? this.backplane.bootProms[kindOf(disk)] : undefined;
  }

  willDisturb({ interruptible }: IdleLoop): boolean {
    // A sector lands on its disk only as it ends.
    if (this.state.writing) return true;
    return interruptible && this.pulseTimer.booked && this.backplane.interrupts.admits('disk');
  }

  isForeseeable(): boolean {
    return !this.drive;
  }

  insert(number: number, disk: Disk | null): void {
    const { state, kind } = this;
    const drive = state.drives[number];
    drive.disk = disk && { ...disk, tracks: [...disk.tracks] };
    // A sector that is half written when its disk or its controller comes out is lost, and must not land on the next.
    if (number === state.selected || kind !== this.kind) state.writing = null;
    if (disk && kindOf(disk) === 'minidisk') drive.track = Math.min(drive.track, disk.tracks.length - 1);
    if (!this.controller.motor) this.motorTimer.cancel();
    else if (this.drive && (number === state.selected || kind !== this.kind)) this.startMotor(this.drive);
  }

  peek(port: number): number {
    const { drive, state } = this;
    if (!drive) return FLOATING;
    const { now } = this.backplane.scheduler;
    const { controller } = this;
    const { sectors, firstRead, firstWrite, byteTime } = controller;
    const sector = sectorAt(controller, now);
    const elapsed = now - startOf(controller, sector);
    const ready = drive.headLoaded && now >= drive.settledAt;
    const bytesRead = sector === state.readingSector ? state.bytesRead : 0;
    if (port === DISK_PORT.position)
      return ready ? 0xc0 | ((sector % sectors) << 1) | Number(elapsed >= SECTOR_TRUE_T_STATES) : FLOATING;
    if (port === DISK_PORT.data)
      return ready && bytesRead < SECTOR_BYTES
        ? (drive.disk?.tracks[drive.track]?.[(sector % sectors) * SECTOR_BYTES + bytesRead] ?? 0)
        : 0;
    const { writing } = state;
    const truths =
      STATUS.enabled |
      (writing && elapsed >= firstWrite + writing.count * byteTime ? STATUS.wantsByte : 0) |
      (now >= drive.mayStepAt && !writing ? STATUS.mayStep : 0) |
      (ready ? STATUS.headReady : 0) |
      (this.backplane.cpu.inte ? STATUS.inte : 0) |
      (drive.track === 0 ? STATUS.trackZero : 0) |
      (ready && !writing && elapsed >= firstRead + bytesRead * byteTime ? STATUS.hasByte : 0);
    return truths ^ 0xff;
  }

  input(port: number): number {
    const { drive, state } = this;
    const value = this.peek(port);
    const { now } = this.backplane.scheduler;
    if (port !== DISK_PORT.data || !drive) return value;
    const { controller } = this;
    const sector = sectorAt(controller, now);
    // A read before the first byte has come only clears the flag.
    if (now - startOf(controller, sector) < controller.firstRead) return value;
    if (state.readingSector !== sector) state.bytesRead = 0;
    state.readingSector = sector;
    state.bytesRead++;
    drive.usedAt = now;
    return value;
  }

  output(port: number, value: number): void {
    const { drive, state } = this;
    if (port === DISK_PORT.status) this.select(value & DESELECT ? null : value % this.controller.drives);
    else if (drive && port === DISK_PORT.position) this.command(drive, value);
    else if (drive && state.writing) {
      drive.usedAt = this.backplane.scheduler.now;
      if (++state.writing.count <= SECTOR_BYTES) state.writing.bytes.push(value);
    }
  }

  private select(number: number | null): void {
    const { drive, state } = this;
    const changes = number !== state.selected;
    if (changes) this.endWrite();
    state.selected = number;
    if (this.controller.motor && changes) {
      if (drive) drive.headLoaded = false;
      this.motorTimer.cancel();
      if (this.drive) this.startMotor(this.drive);
    } else if (drive && number !== null) this.keepMotorOn();
    if (number !== null) return;
    if (drive) drive.headLoaded = false;
    state.interruptOn = false;
    this.followPulse();
  }

  /** A minidisk's head is loaded for as long as its motor runs. */
  private startMotor(drive: DriveState): void {
    drive.headLoaded = true;
    drive.settledAt = this.backplane.scheduler.now + (this.controller.motor?.spinUp ?? 0);
    this.keepMotorOn();
  }

  private keepMotorOn(): void {
    const { motor } = this.controller;
    if (motor) this.motorTimer.book(this.backplane.scheduler.now + motor.runsFor);
  }

  private moveHead(drive: DriveState, value: number): void {
    const { now } = this.backplane.scheduler;
    const { motor, stepTime, settleTime } = this.controller;
    const [inward, outward] = [COMMAND.stepIn, COMMAND.stepOut].map((bit) => Number((value & bit) !== 0));
    // Asked for both, the 88-MDS steps out.
    const step = motor && outward ? -1 : inward - outward;
    if (step !== 0) {
      this.endWrite();
      drive.track = Math.max(0, Math.min(drive.track + step, (drive.disk as Disk).tracks.length - 1));
      drive.mayStepAt = now + stepTime;
      drive.settledAt = Math.max(drive.settledAt, now + settleTime);
    }
    if (motor) {
      if (step !== 0 || value & COMMAND.restartTimer) this.keepMotorOn();
      return;
    }
    if (value & COMMAND.loadHead && !drive.headLoaded) drive.settledAt = now + settleTime;
    if (value & COMMAND.loadHead) drive.headLoaded = true;
    if (value & COMMAND.unloadHead) drive.headLoaded = false;
  }

  private command(drive: DriveState, value: number): void {
    const { state, controller } = this;
    const { now } = this.backplane.scheduler;
    this.moveHead(drive, value);
    if (value & COMMAND.interruptOn) state.interruptOn = true;
    if (value & COMMAND.interruptOff) state.interruptOn = false;
    if (value & COMMAND.write && drive.headLoaded && !state.writing) {
      state.writing = { sector: sectorAt(controller, now), bytes: [], count: 0 };
      this.writeTimer.book(startOf(controller, state.writing.sector + 1));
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
    writeSector(drive.disk, drive.track, writing.sector % this.controller.sectors, bytes);
  }

  /** What drops the request on the real board is not known. Here it lasts as long as sector true. */
  private followPulse(): void {
    const { state, controller } = this;
    const { scheduler, interrupts } = this.backplane;
    const sector = sectorAt(controller, scheduler.now);
    const endOfPulse = startOf(controller, sector) + SECTOR_TRUE_T_STATES;
    state.pulsing = state.interruptOn && (this.peek(DISK_PORT.position) & 1) === 0;
    if (state.interruptOn)
      this.pulseTimer.book(scheduler.now < endOfPulse ? endOfPulse : startOf(controller, sector + 1));
    else this.pulseTimer.cancel();
    interrupts.update('disk');
  }
}

export const FLOPPY: BoardKind<FloppyState, unknown, Dcdd> = {
  card: {
    name: '88-DCDD',
    maker: 'MITS',
    about:
      'The floppy controller. It has no buffer, so the CPU itself must catch each byte as the disk turns. With a minidisk in the first drive it gives way to the 88-MDS, which has the same ports, half the speed, and a motor that stops when it is not used.',
    interrupts: ['disk'],
  },
  createState: createFloppyState,
  schema: floppySchema,
  build: (state, backplane) => new Dcdd(state, backplane),
  carryOver(old, fresh) {
    for (const [drive, { disk, track }] of old.drives.entries()) Object.assign(fresh.drives[drive], { disk, track });
  },
};
