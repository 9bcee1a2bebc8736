import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { runCycle, waitInHalt } from '../../src/cpu/cpu.ts';
import { OPCODES } from '../../src/cpu/opcodes.ts';
import { CYCLE, createCpuState, STATUS_BIT } from '../../src/cpu/state.ts';

/** A trace with no acknowledge ends here. */
const TRACE_T_STATES = 48;

function readTraces(file) {
  const folder = process.env.TOGGLE80_VECTORS;
  if (!folder) throw new Error('Set TOGGLE80_VECTORS to the folder that holds the bus traces.');
  const lines = gunzipSync(readFileSync(join(folder, file)))
    .toString()
    .trim()
    .split('\n');
  return lines.map((line) => JSON.parse(line));
}

function replay({ initial: { ram, inte, ...registers }, interrupt, input }) {
  const memory = new Map(ram);
  const cpu = { ...createCpuState(), ...registers, inte: inte === 1, address: registers.pc };
  const supply = [...(interrupt?.bytes ?? [])];
  let acknowledged = false;
  const bus = {
    read(status, address) {
      acknowledged ||= Boolean(status & STATUS_BIT.inta);
      if (status === CYCLE.input) return input;
      return cpu.supplied && cpu.step < OPCODES[interrupt.bytes[0]].length ? supply.shift() : memory.get(address);
    },
    write: (status, address, data) => status !== CYCLE.output && memory.set(address, data),
    interruptRequested: (tStates) => Boolean(interrupt) && !acknowledged && tStates >= interrupt.at,
  };
  const cycles = [];
  const runInstruction = () => {
    do {
      const { status, address, tStates } = cpu;
      let data = null;
      if (status !== CYCLE.halt) data = runCycle(cpu, bus);
      else
        while (cpu.status === CYCLE.halt && cpu.tStates < TRACE_T_STATES) waitInHalt(cpu, bus, () => cpu.tStates + 1);
      cycles.push([status, address, data, cpu.tStates - tStates]);
    } while (cpu.step !== 0 && cycles.at(-1)[0] !== CYCLE.halt);
  };
  // An acknowledge that has begun has already dropped INTE, so the end state is never taken inside one.
  do runInstruction();
  while (interrupt && !acknowledged && (cpu.tStates < TRACE_T_STATES || cpu.supplied));
  if (acknowledged) runInstruction();
  const final = Object.fromEntries(Object.keys(registers).map((name) => [name, cpu[name]]));
  return { cycles, final: { ...final, inte: Number(cpu.inte), ram: [...memory].sort(([a], [b]) => a - b) } };
}

test.each(['instructions.jsonl.gz', 'interrupts.jsonl.gz'])('%s matches cycle by cycle', (file) => {
  const traces = readTraces(file);
  expect(traces.length).toBeGreaterThan(0);
  for (const trace of traces) expect(replay(trace), trace.name).toEqual({ cycles: trace.cycles, final: trace.final });
  console.log(`${file}: ${traces.length} traces match`);
});
