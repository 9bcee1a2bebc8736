// Not a real board: it stands in for CP/M 2.2, so that a .com file runs with no disk. docs/cpm.md describes it.
import type { Backplane, Board, BoardKind, CpuAccess } from '../board.ts';
import { FLOATING } from '../board.ts';
import { answerCall, usesFiles } from './calls.ts';
import type { DriveFile } from './drive.ts';
import { biosCallAt, CPM_CALL_PORT, CPM_EXIT_PORT } from './layout.ts';
import { type CpmState, cpmSchema, createCpmState } from './state.ts';

export class CpmStandIn implements Board {
  readonly ports = [CPM_EXIT_PORT, CPM_CALL_PORT];
  /** Counts the calls on files. */
  traffic = 0;
  /** For a host to whom files are costly: it is asked for them once, when they are first wanted. */
  fillDrive?: (files: DriveFile[]) => DriveFile[];
  private readonly rehearsals = new WeakMap<CpuAccess, CpmState>();

  constructor(
    private readonly state: CpmState,
    private readonly host: Pick<Backplane, 'access' | 'console' | 'stop'>,
  ) {}

  input(): number {
    return FLOATING;
  }

  peek(): number {
    return FLOATING;
  }

  willDisturb(): boolean {
    return false;
  }

  isForeseeable(): boolean {
    return true;
  }

  rehearseOutput(port: number, copies: CpuAccess): boolean {
    if (!this.state.fitted) return true;
    if (port === CPM_EXIT_PORT) return false;
    const before = this.rehearsals.get(copies) ?? this.state;
    const after = { ...before };
    const lacksFiles = this.fillDrive !== undefined && this.isFileCall(copies);
    answerCall(after, copies, this.host.console());
    this.rehearsals.set(copies, after);
    return !lacksFiles && (Object.keys(after) as (keyof CpmState)[]).every((field) => after[field] === before[field]);
  }

  output(port: number): void {
    const { state, host } = this;
    if (!state.fitted) return;
    if (port === CPM_EXIT_PORT) {
      host.stop();
      return;
    }
    if (this.isFileCall(host.access)) {
      this.traffic++;
      this.readyDrive();
    }
    answerCall(state, host.access, host.console());
  }

  readyDrive(): void {
    const { state, fillDrive } = this;
    this.fillDrive = undefined;
    if (fillDrive) state.files = fillDrive(state.files);
  }

  private isFileCall({ cpu }: CpuAccess): boolean {
    return usesFiles(cpu.c) && !biosCallAt(this.state.base, cpu.pc);
  }
}

export const CPM_STAND_IN: BoardKind<CpmState, unknown, CpmStandIn> = {
  createState: createCpmState,
  schema: cpmSchema,
  build: (state, backplane) => new CpmStandIn(state, backplane),
  carryOver(old, fresh) {
    fresh.files = old.files;
  },
};
