// Whichever host runs it, and however that host rests, a program prints what it would on a machine that never rests.
import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { drive } from '../src/cli/drive.ts';
import { loadoutFor } from '../src/formats/loadout.ts';
import { assemble, Altair as Library } from '../src/index.ts';
import { DEFAULT_SETUP, PIPED_SETUP } from '../src/machine/setup.ts';
import { asciiBytes } from '../src/support/bytes.ts';
import { Altair } from './support/altair.ts';
import { linesOf } from './support/assembly.ts';
import { Page } from './support/page.ts';
import { checkProperty } from './support/random.ts';

// A standard input that has already ended.
vi.mock('../src/cli/keyboard.ts', () => ({
  Keyboard: class {
    ended = true;
    notePrinted() {}
    throttle() {}
    close() {}
  },
}));

/** Longer than any of these programs takes, if it ever gets to its end. */
const LONG_ENOUGH_T_STATES = 4e6;

/** Short, to give a host many chances to rest when it should not. */
const SLICE_T_STATES = 50_021;

/** What a wait is for: code that sets carry once it has come, leaving in A what is then printed. */
const GOALS = {
  ticks: ' LDA TICKS /  ADI 256-9',
  mailbox: ' LXI H,BOX /  MOV A,M /  MVI M,0 /  ADI 0FFH',
  poll: ' IN 0 /  RRC /  CMC /  JNC $+5 /  IN 1',
  count: ' DCR B /  MOV A,B /  SUI 1',
  transmitter: ' IN 10H /  RRC /  RRC',
};
/** None of these changes A or the carry. */
const FILLERS = [' DI', ' EI', ' NOP', ' INR E', ' CALL GLANCE', ' CALL NAP', ' OUT 0FFH', ' HLT'];

const fillers = fc.array(fc.constantFrom(...FILLERS), { maxLength: 3 });
const goal = fc.constantFrom('ticks', 'mailbox', ...Object.keys(GOALS));
/** A guarded goal is looked at between DI and EI, as the textbooks advise. */
const wait = fc.record({ before: fillers, goal, guarded: fc.boolean(), after: fillers });
const plan = fc.record({
  waits: fc.array(wait, { minLength: 1, maxLength: 4 }),
  clock: fc.boolean(),
  keys: fc.stringMatching(/^[a-z]{0,5}$/),
  speed: fc.constantFrom(2e6, 20e6, Infinity),
});

function sourceOf({ waits, clock }) {
  const uses = (wanted) => waits.some(({ goal }) => goal === wanted);
  const loops = waits.map(({ before, goal, guarded, after }, index) => {
    const look = guarded ? [' DI', GOALS[goal], ' EI'] : [GOALS[goal]];
    return ` XRA A /  STA TICKS / WAIT${index}: ${[...before, ...look, ...after].join(' / ')} /  JNC WAIT${index}
 ANI 1FH /  ORI 40H /  OUT 11H /  MVI A,'${index}' /  OUT 11H`;
  });
  return linesOf(`; toggle80: --irq rtc=1 --irq 2sio=2 /  JMP GO /  ORG 8 /  JMP TICK /  ORG 10H
 PUSH PSW /  IN 11H /  STA BOX /  POP PSW /  EI /  RET
TICK: PUSH PSW /  LDA TICKS /  INR A /  STA TICKS /  MVI A,0D0H /  OUT 0FEH /  POP PSW /  EI /  RET
GLANCE: PUSH PSW /  IN 10H /  POP PSW /  RET
NAP: MVI C,5 / DOZE: DCR C /  JNZ DOZE /  RET / TICKS: DB 0 / BOX: DB 0
GO: LXI SP,800H /  MVI A,${clock || uses('ticks') ? '0F0H' : '80H'} /  OUT 0FEH /  MVI A,${uses('mailbox') ? '95H' : '15H'} /  OUT 10H /  EI
${loops.join('\n')}
 DI /  HLT`);
}

const loadoutOf = (program) => loadoutFor(program, { setup: { ...DEFAULT_SETUP, ...PIPED_SETUP } });

async function throughTheCommand(program, keys) {
  const { machine } = new Altair().load(loadoutOf(program)).paste(keys);
  let output = '';
  const write = vi.spyOn(process.stdout, 'write').mockImplementation((bytes) => {
    output += String.fromCharCode(...bytes);
    return true;
  });
  // Without a count, so that the command is free to end the run as soon as it sees fit.
  const ending = new AbortController();
  const runFast = machine.runFast.bind(machine);
  machine.runFast = (until, ...rest) => {
    runFast(Math.min(until, machine.tStates + SLICE_T_STATES), ...rest);
    if (machine.tStates >= LONG_ENOUGH_T_STATES) ending.abort();
  };
  await drive(machine, { speed: Infinity, keepFiles() {}, stop: ending.signal }).finally(() => write.mockRestore());
  return output;
}

function throughThePage(program, keys, speed, expected) {
  const page = new Page(loadoutOf(program), speed).apply({ type: 'paste', bytes: asciiBytes(keys) });
  return page.run(LONG_ENOUGH_T_STATES, () => page.output.length >= expected.length).output;
}

function throughTheLibrary(program, keys) {
  const altair = new Library(program);
  altair.type(keys);
  while (altair.tStates < LONG_ENOUGH_T_STATES && altair.run(SLICE_T_STATES) === 'running');
  return altair.output;
}

test('generated wait loops print the same through the command, the page and the library as with no rest', async () => {
  let finished = 0;
  await checkProperty(
    fc.asyncProperty(plan, async ({ keys, speed, ...shape }) => {
      const program = assemble(sourceOf(shape));
      const { output } = new Altair().load(loadoutOf(program)).paste(keys).run(LONG_ENOUGH_T_STATES);
      if (output.length === 2 * shape.waits.length) finished++;
      expect({
        command: await throughTheCommand(program, keys),
        page: throughThePage(program, keys, speed, output),
        library: throughTheLibrary(program, keys),
      }).toEqual({ command: output, page: output, library: output });
    }),
    30,
  );
  // Programs that all hung at their first wait would agree, and show nothing.
  expect(finished).toBeGreaterThan(12);
});
