import { loadoutFor } from '../../src/formats/loadout.ts';
import { CLOCK_HZ } from '../../src/machine/constants.ts';
import { Bench } from '../debugger/bench.ts';
import { Altair } from '../support/altair.ts';
import { bestSeconds, figure, report } from './measure.ts';
import { COMPUTING, DAZZLED, interrupted, POLLING, programOf } from './workloads.ts';

function timesRealTime(source, method, seconds) {
  const { machine } = new Altair().load(loadoutFor(programOf(source)));
  const work = () => {
    for (let second = 0; second < seconds; second++) machine[method](machine.tStates + CLOCK_HZ);
  };
  return seconds / bestSeconds(work, 4);
}

export function benchCpu() {
  for (const [method, how, seconds] of [
    ['run', 'every cycle counted for the lamps', 50],
    ['runFast', 'full speed', 500],
  ]) {
    for (const [name, source] of Object.entries({
      computing: COMPUTING,
      polling: POLLING,
      '60 interrupts a second': interrupted(60),
      '1,000 interrupts a second': interrupted(1000),
      'computing with the Dazzler on': DAZZLED,
    })) {
      report(`${how}, ${name}`, `${figure(timesRealTime(source, method, seconds))} times real time`);
    }
  }
  const bench = new Bench(programOf(interrupted(1000))).seconds(61.95).obey({ do: 'step', by: 'instruction' });
  report(
    'a step back, late in the second since a snapshot',
    `${figure(1000 * bestSeconds(() => bench.obey({ do: 'back', by: 'instruction' }), 5), 1)} ms`,
  );
}
