import { CYCLE } from '../../../cpu/state.ts';
import { loadoutFor } from '../../../formats/loadout.ts';
import type { Program } from '../../../formats/program.ts';
import type { Loadout } from '../../../machine/inputs.ts';
import type { Segment } from '../../../machine/memory.ts';
import { shelfProgram } from '../../../shelf/shelf.ts';
import { send } from '../connection.ts';
import { typeKeys } from '../keyboard.ts';
import { onTape } from '../tapes.ts';
import { readyStep, type Seen } from './guide.ts';
import {
  blankFor,
  type Course,
  examineTask,
  groupsOf,
  panelTask,
  puzzleTask,
  questionTask,
  readingTask,
  singleStepTask,
  toggleInTask,
} from './tasks.ts';

interface FirstMachine {
  program: Program;
  loadout: Loadout;
}

export interface Lesson {
  /** Kept in users' browsers, so never to be changed. */
  id: string;
  title: string;
  summary: string;
  /** When a stored machine takes the lesson up again, `resumedOn` names its program. */
  build(resumedOn?: string): Pick<Course, 'tasks' | 'closing'> & FirstMachine;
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
      puzzleTask(
        'DEPOSIT puts toggles 7 to 0 into the box that the address lamps name. Their groups are worth 4, 2 and 1 as well. This time nothing is marked.',
        'Put the octal number 052 in this box.',
        ({ view }) => view.lamps.data === 0o052,
      ),
    ],
    closing:
      'The DATA lamps show your number. You can now read and change any byte in the machine, which is all that programming it takes.',
  };
}

function addingTwoNumbers(): ReturnType<Lesson['build']> {
  // MVI A,5 and ADI 3, and then STA 20 and JMP 0, which are there already.
  const { program, loadout } = stoppedWith(run(0, 0o076, 5, 0o306, 3, 0o062, 0o20, 0, 0o303, 0, 0));
  return {
    program,
    loadout: blankFor(loadout, (address) => address < 4),
    tasks: [
      toggleInTask(
        'A program is only numbers in memory. All but the first four bytes of this one are in already.',
        loadout,
      ),
      questionTask(
        'It is working out 5 + 3, and storing the sum at address 020, some 50,000 times a second.',
        'Before you look: how will octal write the sum?',
        0o10,
        'Octal has no digit 8. After 7 it carries one into the next place, as decimal does after 9.',
      ),
      examineTask('Now see whether you were right.', 0o20),
      puzzleTask(
        'There it is: 010. The 5 of that sum is at address 001, and the 3 at 003. A changed program runs again with RESET and then RUN.',
        'Change one byte so that the sum is octal 014, and run it.',
        ({ view, ram }) => view.panel.running && ram[0o20] === 0o14,
      ),
    ],
    closing: 'Octal 014 is twelve. You have toggled in a program and changed it, just as owners did in 1975.',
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
      questionTask(
        'Now it is reading the high half, 000. With that, LDA has all of its address.',
        'Which address will the lamps show in the next cycle?',
        0o200,
        'LDA has not yet fetched the byte that it was sent for. Where is that byte?',
      ),
      singleStepTask('Try it.', onBus(0o200)),
      singleStepTask(
        'The address lamps have jumped to 200, and the DATA lamps show the byte there on its way into the CPU.',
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
      puzzleTask(
        'Did the byte arrive?',
        'Look at the address that STA wrote to.',
        (seen) => onBus(0o201)(seen) && seen.view.cpu.status === CYCLE.fetch,
      ),
    ],
    closing:
      'There is the copy, 052. Outside a lesson, the caption explains each cycle of any program that you step through.',
  };
}

/** In the bootstrap for the 88-SIO. */
const LEADER_BYTE_ADDRESS = 1;
const RST_7_ADDRESS = 0o70;

function bootingATape(resumedOn?: string): ReturnType<Lesson['build']> {
  // A stored machine may be part way through this lesson with the welcome's tape, whose bootstrap differs.
  const isBasic = resumedOn !== 'welcome.tap';
  const program = onTape(shelfProgram(isBasic ? 'bigbasic' : 'welcome'));
  const loadout = loadoutFor(program, { reader: 'sio' });
  const leader = loadout.segments[0].bytes[LEADER_BYTE_ADDRESS];
  return {
    program,
    loadout: blankFor(loadout, (address) => address === LEADER_BYTE_ADDRESS),
    tasks: [
      {
        ...questionTask(
          'Nobody toggled in a long program. They toggled in a short bootstrap, which read a better loader off a paper tape. Each row across the tape is a byte, with bit 0 at the top. A large hole is a 1; the small ones only pull the tape along.',
          'The tape begins with a leader of identical rows. Which byte are they, in octal?',
          leader,
          `The holes are bits ${[7, 6, 5, 4, 3, 2, 1, 0].filter((bit) => (leader >> bit) & 1).join(', ')}. ${groupsOf(leader)}`,
        ),
        shows: 'tape',
      },
      toggleInTask(
        'The bootstrap skips the leader, so it must be told that byte. The other nineteen are in already.',
        loadout,
      ),
      {
        teach: 'The bootstrap is now asking the serial board for a byte, over and over.',
        step: () => ({ say: 'Start the reader.' }),
        button: { text: 'Start reader', press: () => send({ type: 'reader', settings: { running: true } }) },
        done: ({ view }) => view.reader.running,
        shows: 'tape',
      },
      {
        teach:
          'After the leader comes the loader; watch the address lamps change when it takes over and starts on the program itself. Owners went and made coffee.',
        step: () => ({ say: 'Wait for the tape, or skip ahead.' }),
        button: {
          text: 'Skip ahead',
          press: () => send({ type: 'reader', settings: { realTime: false, running: true } }),
        },
        done: ({ view }) => view.reader.position >= (program.tape?.endOffset ?? 0),
        shows: 'tape',
      },
    ],
    closing: isBasic
      ? 'BASIC has come in from the tape, as it did every day in 1975. Click the terminal, type PRINT 6*7 and press Enter.'
      : 'The program from the tape is running.',
  };
}

function aFirstInterrupt(): ReturnType<Lesson['build']> {
  const program = shelfProgram('echo');
  const loadout = loadoutFor(program);
  const button = { text: 'Type K for me', press: () => typeKeys('K') };
  const typeAKey = (): { say: string } => ({ say: 'Click the terminal and type a letter.' });
  return {
    program,
    loadout: blankFor(loadout, (address) => address >= RST_7_ADDRESS),
    tasks: [
      questionTask(
        'This program lets the serial board interrupt, and halts. An interrupt makes the CPU obey an RST instruction, here RST 7. RST n calls the routine at 8 times n.',
        'At which address, in octal, must the routine for a key begin?',
        RST_7_ADDRESS,
        'Seven eights are 56. In octal, times eight just adds a 0.',
      ),
      toggleInTask('That routine is the handler. The rest of the program is in already.', loadout),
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
        onBus(RST_7_ADDRESS),
        'Press SINGLE STEP three times.',
      ),
    ],
    closing:
      'You are at the first instruction of the handler. The games in Programs all work this way, and the challenges let you write your own.',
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
  { id: 'tape', title: 'Booting a tape', summary: 'Read a row of holes, and load BASIC.', build: bootingATape },
  { id: 'interrupt', title: 'A first interrupt', summary: 'Wake a sleeping CPU with a key.', build: aFirstInterrupt },
];
