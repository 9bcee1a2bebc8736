import { assemble } from '../../src/assembler/assemble.ts';
import { bestSeconds, figure, report } from './measure.ts';

/** Twenty lines a routine, with forward references, a macro call and comments, and few enough bytes to fit. */
function sourceOf(lines) {
  const routine = (n) => `; routine ${n}
; It finds the next in the chain.

SIZE${n}\tEQU\t(${n} MOD 7)*3+1
MASK${n}\tEQU\tNOT SIZE${n} AND 0FFH
COUNT\tSET\tCOUNT+1

R${n}:\tMVI\tB,SIZE${n}\t; how many
L${n}:\tMOV\tA,M
\tANI\tMASK${n}
\tSTEP\tH
\tDCR\tB
\tJNZ\tL${n}\t; until done
\tIF\tCOUNT AND 1
\tXCHG
\tENDIF
\tJMP\tR${n + 1}
\tDB\t'OK',0


`;
  const count = lines / 20;
  return `COUNT SET 0\nSTEP MACRO P\n INX P\n ENDM\n${Array.from({ length: count }, (_, n) => routine(n)).join('')}R${count}: END\n`;
}

export function benchAssembler() {
  const [short, long] = [6000, 60_000].map(sourceOf);
  const work = (source) => () => {
    if (!assemble(source).ok) throw new Error('The benchmark source does not assemble.');
  };
  work(long)();
  // The short one goes ten at a time, so that both pay their share of garbage collection.
  const shortSeconds = bestSeconds(() => Array.from({ length: 10 }, work(short)), 5) / 10;
  const longSeconds = bestSeconds(work(long), 5);
  report('lines a second, warm', figure(60_000 / longSeconds));
  report('time for 60,000 lines over time for 6,000', figure(longSeconds / shortSeconds, 1));
}
