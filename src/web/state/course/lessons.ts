import { CYCLE } from '../../../cpu/state.ts';
import { loadoutFor } from '../../../formats/loadout.ts';
import type { Program } from '../../../formats/program.ts';
import type { Loadout } from '../../../machine/inputs.ts';
import type { Segment } from '../../../machine/memory.ts';
import { shelfProgram } from '../../../shelf/shelf.ts';
import { send } from '../connection.ts';
import { typeKeys } from '../keyboard.ts';
import { onTape } from '../tapes.ts';
import { depositStep, readyStep, type Seen } from './guide.ts';
import { blankFor, type Course, examineTask, panelTask, readingTask, singleStepTask, toggleInTask } from './tasks.ts';

interface FirstMachine {
  program: Program;
  loadout: Loadout;
}

export interface Lesson {
  /** Kept in users' browsers, so never to be changed. */
  id: string;
  title: string;
  summary: string;
  build(): Pick<Course, 'tasks' | 'closing'> & FirstMachine;
}

const run = (address: number, ...bytes: number[]): Segment => ({ address, bytes: Uint8Array.from(bytes) });
const onBus = (address: number) => (seen: Seen) => seen.view.cpu.address === address;

function stoppedWith(...segments: Segment[]): FirstMachine {
  const program: Program = { name: 'Lesson', segments, start: 0, wishes: {}, warnings: [] };
  return { program, loadout: { ...loadoutFor(program), sense: 0, stopped: true } };
}

function readingTheLamps(): ReturnType<Lesson['build']> {
  return {
    ...stoppedWith(run(5, 0o123, 0o306)),
    tasks: [
      examineTask(
        'Memory is a long row of numbered boxes. The sixteen toggles name one in binary: up is 1. Toggle 2 is worth 4 and toggle 0 is worth 1, so together they name box 5.',
        5,
      ),
      readingTask(
        'Lamps A15 to A0 now show that address, and D7 to D0 show what is in the box. Read them in their three groups: within a group, the lamps are worth 4, 2 and 1. That gives three octal digits.',
      ),
      panelTask(
        'Most switches have a second job when pushed down.',
        { say: 'Press EXAMINE NEXT, under EXAMINE.', control: 'examineNext' },
        ({ view }) => view.cpu.address > 5,
      ),
      readingTask('That moved on to the next box. The left-hand group has only two lamps, worth 2 and 1.'),
      panelTask(
        'Now put a number of your own in this box. For data, only toggles 7 to 0 count.',
        depositStep(0o052, false),
        ({ view }) => view.lamps.data === 0o052,
      ),
    ],
    closing:
      'The DATA lamps show your number. You can now read and change any byte in the machine, which is all that programming it takes.',
  };
}

function addingTwoNumbers(): ReturnType<Lesson['build']> {
  const program = shelfProgram('add');
  const loadout = loadoutFor(program);
  return {
    program,
    loadout: blankFor(loadout),
    tasks: [
      toggleInTask(
        'A program is only numbers in memory. This one fetches the 5 at address 200, adds the 3 after it, and stores the sum at 202.',
        loadout,
      ),
      panelTask(
        'It is doing that sum some 40,000 times a second, so the lamps are a blur.',
        { say: 'Press STOP.', control: 'stop' },
        ({ view }) => !view.panel.running,
      ),
      examineTask('The answer is waiting in memory.', 0o202),
      readingTask('Five and three make eight. How does octal write that?'),
    ],
    closing: 'Octal 010 is eight. You have toggled in a program and run it, just as owners did in 1975.',
  };
}

function steppingThroughCycles(): ReturnType<Lesson['build']> {
  return {
    ...stoppedWith(run(0, 0o072, 0o200, 0, 0o062, 0o201, 0, 0o303, 0, 0), run(0o200, 0o052)),
    tasks: [
      singleStepTask(
        'This program copies a byte: LDA 200, then STA 201. The CPU does each instruction as a few trips to memory, called machine cycles. It is now paused in the first. MI is lit, which means that it is fetching an opcode: 072, LDA.',
        onBus(1),
      ),
      singleStepTask('MI is dark. LDA needs an address, and the CPU is reading the low half of it, 200.', onBus(2)),
      singleStepTask('Now it reads the high half, 000.', onBus(0o200)),
      singleStepTask(
        'Look at the address lamps: they have jumped to 200, and the DATA lamps show the byte there on its way into the CPU.',
        onBus(3),
      ),
      singleStepTask(
        'MI again: a new instruction, STA. It too must read its address first.',
        onBus(0o201),
        'Press SINGLE STEP three times.',
      ),
      singleStepTask(
        'MEMR and WO have gone dark: this is a write, to 201. The DATA lamps all light, because they watch what goes into the CPU and nothing is.',
        onBus(6),
      ),
      examineTask('Did the byte arrive?', 0o201),
    ],
    closing:
      'There is the copy, 052. Outside a lesson, the caption explains each cycle of any program that you step through.',
  };
}

function bootingATape(): ReturnType<Lesson['build']> {
  const program = onTape(shelfProgram('welcome'));
  const loadout = loadoutFor(program, { reader: 'sio' });
  return {
    program,
    loadout: blankFor(loadout),
    tasks: [
      toggleInTask(
        'Nobody toggled in a long program. They toggled in this bootstrap, which is just enough to read a better loader off the start of a paper tape.',
        loadout,
      ),
      {
        teach:
          'The bootstrap is now asking the serial board for a byte, over and over. The tape is threaded on its leader, the stretch of identical rows.',
        step: () => ({ say: 'Start the reader.' }),
        button: { text: 'Start reader', press: () => send({ type: 'reader', settings: { running: true } }) },
        done: ({ view }) => view.reader.running,
        shows: 'tape',
      },
      {
        teach:
          'Each row of holes is a byte. After the leader comes the loader; watch the address lamps change when it takes over and starts on the program itself.',
        step: () => ({ say: 'Wait for the tape, or skip ahead.' }),
        button: {
          text: 'Skip ahead',
          press: () => send({ type: 'reader', settings: { realTime: false, running: true } }),
        },
        done: ({ view }) => view.reader.position >= (program.tape?.endOffset ?? 0),
        shows: 'tape',
      },
    ],
    closing: 'The program from the tape is running. BASIC came in the same way, and took seven minutes.',
  };
}

function aFirstInterrupt(): ReturnType<Lesson['build']> {
  const program = shelfProgram('echo');
  const loadout = loadoutFor(program);
  const button = { text: 'Type K for me', press: () => typeKeys('K') };
  const typeAKey = (): { say: string } => ({ say: 'Click the terminal and type a letter.' });
  return {
    program,
    loadout: blankFor(loadout),
    tasks: [
      toggleInTask(
        'This program has two parts. The first lets the serial board interrupt, and halts. The second, at 070, is called for each key.',
        loadout,
      ),
      {
        teach: 'HLTA is lit: the CPU is asleep. INTE is lit too, so an interrupt can wake it.',
        step: typeAKey,
        button,
        shows: 'terminal',
        done: ({ view }) => view.terminal.lastKey !== 0 && view.activity === 'waiting',
      },
      {
        teach:
          'It woke, echoed your key and went back to sleep, in thirty millionths of a second. Now watch that slowly.',
        step: ({ view }) => readyStep(view) ?? typeAKey(),
        done: ({ view }) => !view.panel.running && view.cpu.status === CYCLE.fetch,
      },
      singleStepTask(
        'Step through the set-up. INTE lights after EI.',
        ({ view }) => view.cpu.status === CYCLE.halt || view.cpu.supplied,
        'Press SINGLE STEP until HLTA lights.',
      ),
      {
        teach: 'It is asleep again, but this time it will wait for you when it wakes.',
        step: typeAKey,
        button,
        shows: 'terminal',
        done: ({ view }) => view.cpu.supplied,
      },
      singleStepTask(
        'INT is lit. In place of an instruction from memory the CPU reads 377, RST 7, which pushes a return address and calls 070.',
        onBus(0o70),
        'Press SINGLE STEP three times.',
      ),
    ],
    closing: 'You are at the first instruction of the handler. The games on the Programs shelf all work this way.',
  };
}

export const LESSONS: Lesson[] = [
  { id: 'lamps', title: 'Reading the lamps', summary: 'Look inside memory, and change it.', build: readingTheLamps },
  { id: 'add', title: 'Adding two numbers', summary: 'Toggle in your first program.', build: addingTwoNumbers },
  {
    id: 'cycles',
    title: 'Stepping through machine cycles',
    summary: 'Watch the CPU think.',
    build: steppingThroughCycles,
  },
  { id: 'tape', title: 'Booting a tape', summary: 'Twenty bytes by hand bring in the rest.', build: bootingATape },
  { id: 'interrupt', title: 'A first interrupt', summary: 'Wake a sleeping CPU with a key.', build: aFirstInterrupt },
];
