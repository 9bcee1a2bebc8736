import { NO_BREAKPOINTS } from '../../debugger/breakpoints.ts';
import { Debugger } from '../../debugger/debugger.ts';
import type { SavedMachine } from '../../formats/saved-machine.ts';
import type { DriveFile } from '../../machine/boards/cpm/drive.ts';
import { CLOCK_HZ } from '../../machine/constants.ts';
import { LAMP } from '../../machine/controls.ts';
import type { Input } from '../../machine/inputs.ts';
import { Machine, type Probe } from '../../machine/machine.ts';
import { MAX_SPEED } from '../../machine/pace.ts';
import { Radio } from '../../machine/radio.ts';
import { NO_BYTES } from '../../support/bytes.ts';
import { CheckFeed } from './check-feed.ts';
import { DiagnosisFeed } from './diagnosis-feed.ts';
import { InterruptFeed } from './interrupt-feed.ts';
import { PictureFeed } from './picture-feed.ts';
import { PrintLog } from './print-log.ts';
import {
  type Action,
  type FromWorker,
  type HeldMachine,
  type Moment,
  replacesMachine,
  type Settings,
  type ToWorker,
} from './protocol.ts';
import { Runner, WATCHABLE_SPEED } from './runner.ts';
import { Speakers } from './speakers.ts';
import { hasEnded, viewOf, viewOfFile } from './view.ts';
import { dropsChanges, isWork, WorkWatch } from './work.ts';

/** More unshown output than this and the machine waits, so a slow or hidden page loses nothing and hoards nothing. */
const UNSHOWN_LIMIT_BYTES = 16_384;
/** The shortest time for which a finger holds a switch. */
const PRESS_T_STATES = CLOCK_HZ / 10;

export interface SessionHost {
  now(): number;
  post(message: FromWorker): void;
  /** Calls `tick` after so long, in place of any earlier booking. With no time, it only cancels. */
  bookTick(afterMs: number | undefined): void;
}

function restartsProgram(action: Action): boolean {
  const input = action.type === 'input' ? action.input : undefined;
  return replacesMachine(action) || input?.type === 'power' || (input?.type === 'control' && input.control === 'reset');
}

function allOf(probes: Probe[]): Probe | undefined {
  if (probes.length < 2) return probes[0];
  return (status, address, data, tStates) => {
    for (const probe of probes) probe(status, address, data, tStates);
  };
}

/** The machine as the page sees it: messages in, frames out. */
export class Session {
  readonly machine: Machine = new Machine();
  private readonly debugger = new Debugger(this.machine);
  private readonly radio = new Radio();
  private readonly work = new WorkWatch(this.machine.state);
  private readonly interrupts = new InterruptFeed(this.machine, this.debugger.history, () => this.settings);
  private readonly checks = new CheckFeed(this.machine);
  private readonly diagnoses = new DiagnosisFeed(this.machine);
  private readonly pictures = new PictureFeed(this.machine);
  private readonly speakers = new Speakers();
  private readonly runner: Runner;
  private readonly printLogs: PrintLog[];
  private settings: Settings = {
    speed: CLOCK_HZ,
    slowsOnGuess: true,
    held: false,
    radio: false,
    watchMemory: false,
    watchInterrupts: false,
    radix: 'octal',
    digestInterrupts: false,
    breakpoints: NO_BREAKPOINTS,
  };
  private program: SavedMachine['program'];
  /** The machine as it was left, while the debugger shows its past. */
  private present?: HeldMachine;
  private unshownBytes = 0;
  private actionsTaken = 0;
  private asleep = true;
  private reportedTape?: Uint8Array;
  private reportedFiles?: DriveFile[];
  private brightness: Float32Array = new Float32Array(LAMP.count);

  constructor(private readonly host: SessionHost) {
    this.printLogs = this.machine.terminals.map(
      (terminal) => new PrintLog(terminal, () => this.debugger.history.replaying),
    );
    this.runner = new Runner(this.machine, {
      now: () => host.now(),
      isHeard: () => this.settings.radio,
      afterRun: () => this.debugger.afterRun(),
      isBlocked: () =>
        this.settings.held ||
        this.printLogs.reduce((sum, log) => sum + log.unsentBytes, this.unshownBytes) > UNSHOWN_LIMIT_BYTES,
    });
  }

  receive(message: ToWorker): void {
    if (message.type === 'save') {
      this.host.post({ type: 'saved', ...this.hold(message.moment) });
      return;
    }
    if (message.type === 'shown') {
      this.unshownBytes -= message.bytes;
      if (!this.asleep) return;
    } else if (message.type === 'settings') this.settle(message.settings);
    else this.take(message);
    // A busy machine's next frame is near, and one sent now would show the lamps of a single cycle.
    if (!this.asleep && this.runner.pace.activity === 'working' && this.machine.timePasses) return;
    if (this.asleep) this.runner.resume();
    this.host.bookTick(0);
  }

  tick(): void {
    const nowMs = this.host.now();
    this.attachProbes();
    const { machine, runner, speakers } = this;
    machine.cards.d7a.onSound = speakers.hear;
    speakers.begin(machine.tStates, runner.pace.speed);
    runner.slice();
    this.report(nowMs, speakers.end(machine.tStates));
  }

  private hold(moment: Moment): HeldMachine {
    if (moment === 'present' && this.present) return this.present;
    for (const log of this.printLogs) log.log();
    const transcripts = this.printLogs.map((log) => log.bytes);
    return {
      saved: { snapshot: this.machine.snapshot(), transcripts, program: this.program },
      worked: this.work.worked,
    };
  }

  private settle(changes: Partial<Settings>): void {
    this.settings = { ...this.settings, ...changes };
    this.runner.pace.speed = this.settings.speed;
    this.runner.pace.slowsOnGuess = this.settings.slowsOnGuess;
    if (changes.breakpoints) this.debugger.setBreakpoints(changes.breakpoints);
    if (changes.watchInterrupts !== undefined) this.interrupts.restart();
    if (changes.digestInterrupts) this.interrupts.startAfresh();
  }

  private attachProbes(): void {
    const { radio, settings } = this;
    if (settings.radio) radio.speed = this.runner.pace.assess();
    const probes = [
      settings.radio && radio.speed !== MAX_SPEED && radio.probe,
      this.debugger.watching && this.debugger.probe,
      this.interrupts.probeFor(this.runner.pace),
      this.checks.probe,
    ];
    this.machine.probe = allOf(probes.flatMap((probe) => probe || []));
  }

  /** Takes an action, and hands back the machine as it was if the action would lose work. */
  private take(action: Action): void {
    const { machine, work } = this;
    const { history } = this.debugger;
    const input = action.type === 'input' ? action.input : undefined;
    const replacing = replacesMachine(action) || (input?.type === 'power' && !input.on && machine.state.panel.power);
    const swapsDisk = input?.type === 'disk' || input?.type === 'driveFiles';
    // A command at drive A follows on from a program that has ended, as it would under CP/M.
    const followsOn = action.type === 'input' && action.command !== undefined && hasEnded(machine);
    const mayEndFuture = history.inThePast && !(action.type === 'debug' && action.command.do === 'present');
    const workAhead = history.inThePast && history.now.inputCount < work.lastWorkAt;
    const working = action.type === 'input' && !action.scripted && isWork(action.input, machine.state);
    const before = replacing || swapsDisk || mayEndFuture || action.type === 'debug' ? this.hold('present') : undefined;
    this.obey(action);
    this.present = history.inThePast ? before : undefined;
    if (before && (replacing || swapsDisk || (mayEndFuture && !history.inThePast))) {
      const { saved, worked } = before;
      const losing =
        (replacing && !followsOn ? worked : workAhead) || dropsChanges(saved.snapshot.state, machine.state);
      if (replacing || losing) {
        this.host.post({ type: 'replaced', saved: losing ? saved : undefined, actionsTaken: this.actionsTaken });
        work.lastWorkAt = 0;
      }
      work.begin(action.type === 'restore' ? action.worked : worked && (!replacing || followsOn));
    }
    if (working) work.note(history.now.inputCount);
  }

  private obey(action: Action): void {
    const { history } = this.debugger;
    const wasInThePast = history.inThePast;
    this.actionsTaken++;
    this.attachProbes();
    for (const log of this.printLogs) log.log();
    if (action.type === 'input') {
      this.apply(action.input);
      if (action.input.type === 'load') {
        this.program = action.program;
        const [first, ...others] = this.printLogs;
        first.begin(action.command === undefined ? undefined : `\r\nA>${action.command}\r\n`);
        for (const log of others) log.begin();
      }
    } else if (action.type === 'debug') this.debugger.obey(action.command);
    else {
      this.machine.restore(action.saved.snapshot);
      this.program = action.saved.program;
      // Nobody's finger is on the switches or the joysticks of a machine that has just been opened.
      Object.assign(this.machine.state.panel, { stopHeld: false, resetHeld: false });
      for (const stick of [0, 1]) this.machine.cards.d7a.move(stick, { x: 0, y: 0, buttons: 0 });
      this.debugger.restart();
      for (const [index, log] of this.printLogs.entries()) log.restore(action.saved.transcripts[index] ?? NO_BYTES);
    }
    if (replacesMachine(action)) {
      this.pictures.startAfresh(action.type === 'restore' ? 'restore' : 'load');
      // The ports that the last program used must not be taken for this one's.
      this.machine.bus.usedAt.fill(Number.NEGATIVE_INFINITY);
    }
    this.checks.follow(action, history.inThePast);
    this.diagnoses.follow(action);
    if (replacesMachine(action) || (wasInThePast && !history.inThePast)) this.interrupts.restart();
    if (restartsProgram(action)) this.interrupts.startAfresh();
    else if (history.inThePast) this.interrupts.skipToNow();
  }

  private apply(input: Input): void {
    const { machine } = this;
    // A click can be over in no time at all, but STOP works only if it is held until a fetch comes.
    if (input.type === 'control' && input.control === 'stop' && !input.down && machine.state.panel.running) {
      machine.run(machine.tStates + PRESS_T_STATES);
      this.debugger.afterRun();
    }
    this.debugger.apply(input);
  }

  private report(nowMs: number, speakers: Float32Array | undefined): void {
    const { machine, runner, settings, actionsTaken } = this;
    const printing = this.printLogs.map((log) => log.take());
    for (const { bytes } of printing) this.unshownBytes += bytes.length;
    const restMs = runner.restMs();
    this.asleep = restMs === undefined;
    // A frame in which a running machine happened to get no time would show one cycle, as a flicker.
    const blurs =
      machine.state.panel.running && machine.timePasses && !machine.halted && settings.speed >= WATCHABLE_SPEED;
    if (!blurs || machine.lamps.hasCounted) this.brightness = machine.lamps.read(machine);
    const { tape } = machine.state.reader;
    const { files } = machine.state.cpm;
    this.host.post({
      type: 'frame',
      view: viewOf(machine, runner.pace, runner.actualSpeed),
      debug: { inThePast: this.debugger.history.inThePast, outcome: this.debugger.outcome },
      brightness: this.brightness,
      printing,
      actionsTaken,
      findings: this.checks.take(),
      news: this.diagnoses.take(this.asleep),
      readerTape: tape === this.reportedTape ? undefined : tape,
      driveA: files === this.reportedFiles ? undefined : files.map(viewOfFile),
      video: this.pictures.take(nowMs, this.asleep),
      speakers,
      ram: settings.watchMemory ? machine.memory.bytes.slice() : undefined,
      radio: settings.radio ? this.radio.take() : undefined,
      timeline: this.interrupts.timeline(nowMs, this.asleep),
      interrupts: this.interrupts.digest(nowMs, this.asleep),
    });
    this.reportedTape = tape;
    this.reportedFiles = files;
    this.host.bookTick(restMs && Math.min(restMs, this.pictures.longestRestMs(nowMs, this.host.now() - nowMs)));
  }
}
