import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { assemble } from '../../src/assembler/assemble.ts';
import { formatDiagnostic } from '../../src/assembler/diagnostics.ts';
import { PROGRAMS_FOLDER } from '../../src/build/firmware.ts';
import { loadoutFor } from '../../src/formats/loadout.ts';
import { readTape } from '../../src/formats/program.ts';
import { punchTape } from '../../src/formats/punch-tape.ts';
import { fillWithJunk } from '../../src/machine/memory.ts';
import { Altair } from '../support/altair.ts';
import { play } from './play.ts';

const read = (path) => readFileSync(join(PROGRAMS_FOLDER, path), 'utf8');
const NAMES = readdirSync(PROGRAMS_FOLDER).flatMap((file) => (file.endsWith('.asm') ? file.slice(0, -4) : []));

describe.each(NAMES)('%s', (name) => {
  test("is in the manual's language, INCLUDE apart", () => {
    const whole = read(`${name}.asm`).replace(/^ +INCLUDE +(\S+).*/gm, (_, path) => read(path));
    const { diagnostics, segments } = assemble(whole, { dialect: 'intel' });
    expect(diagnostics.map(formatDiagnostic)).toEqual([]);
    expect(segments).toEqual(play(name).program.segments);
  });

  test('boots from tape into memory full of junk, and greets as it does in clean memory', () => {
    const clean = play(name).seconds(0.5);
    const tape = readTape({ name, bytes: punchTape(clean.program) });
    const altair = new Altair();
    fillWithJunk(altair.memory, 5);
    altair.load({ ...loadoutFor(tape), keepMemory: true }).runUntil(() => !altair.machine.state.reader.running);
    expect(altair.seconds(0.5).output.slice(0, 60)).toBe(clean.output.slice(0, 60));
    expect(altair.activity).not.toBe('stuck');
    expect(altair.machine.state.setup).toEqual(clean.machine.state.setup);
  });
});
