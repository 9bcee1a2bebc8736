// The bus's interrupt lines run down the case, and each card's wire is plugged into one of them.
import type { JSX } from 'preact';
import { INTERRUPT_SOURCES, type InterruptSource, type Jumpers } from '../../../machine/constants.ts';
import { changeJumper } from '../../state/change-setup.ts';
import { Choice } from '../../ui/fields.tsx';
import { SOURCE_NAMES } from './source-names.ts';

type Line = Jumpers[InterruptSource];

const LEVELS = [0, 1, 2, 3, 4, 5, 6, 7];
const LINES: [Line, string][] = [
  [undefined, 'Not wired'],
  ...LEVELS.map((level): [number, string] => [level, `Level ${level}${level ? '' : ', highest'}`]),
  ['cpu', 'Straight to the CPU'],
];
const WIRE_COLOURS = ['#ff7a66', '#ffd257', '#7cc4ff', '#f4f0e6', '#d9a0ff'];
/** In the wire's drawing, from one line to the next. */
const PITCH = 20;

const colourOf = (source: InterruptSource): string =>
  WIRE_COLOURS[INTERRUPT_SOURCES.indexOf(source) % WIRE_COLOURS.length];

/** Where the lines end: the 88-VI's eight inputs, and the CPU's one. */
export function LineEnds(): JSX.Element {
  return (
    <div class="line-ends" aria-hidden="true">
      <span class="loose-end">off</span>
      <span class="vi-end">
        <b>88-VI level</b>
        {LEVELS.map((level) => (
          <span key={level}>{level}</span>
        ))}
      </span>
      <span class="cpu-end">CPU</span>
    </div>
  );
}

function Wire({ source, line }: { source: InterruptSource; line: Line }): JSX.Element {
  const reach = (LINES.findIndex(([each]) => each === line) + 0.5) * PITCH;
  const sag = Math.min(20, 6 + reach / 6);
  const path = `M-2 14C${reach * 0.3} ${14 + sag} ${reach * 0.75} ${14 + sag} ${reach} 14`;
  return (
    <div class="wire" role="radiogroup" aria-label={`${SOURCE_NAMES[source]} wire`} style={{ color: colourOf(source) }}>
      <svg viewBox={`0 0 ${LINES.length * PITCH} 28`} preserveAspectRatio="none" aria-hidden="true">
        <path class="wire-shadow" d={path} />
        <path d={path} />
        <path class="wire-shine" d={path} />
      </svg>
      {LINES.map(([each, name]) => (
        <input
          key={name}
          type="radio"
          name={`wire-${source}`}
          aria-label={name}
          title={name}
          checked={each === line}
          onChange={() => changeJumper(source, each)}
        />
      ))}
    </div>
  );
}

interface WiringProps {
  sources: readonly InterruptSource[];
  jumpers: Jumpers;
}

/** One slot's stretch of the lines. A line that is in use shows it along its whole length. */
export function Wiring({ sources, jumpers }: WiringProps): JSX.Element {
  const used: Line[] = Object.values(jumpers);
  return (
    <div class="wiring">
      <div class="bus-lines">
        {LINES.slice(1).map(([line]) => (
          <i key={line} class={used.includes(line) ? 'used' : undefined} />
        ))}
      </div>
      {sources.map((source) => (
        <Wire key={source} source={source} line={jumpers[source]} />
      ))}
    </div>
  );
}

/** The same choice in words, which is also large enough for a finger. */
export function WireChoice({ source, line }: { source: InterruptSource; line: Line }): JSX.Element {
  const label = `${SOURCE_NAMES[source]} interrupt`;
  return <Choice label={label} value={line} options={LINES} onChange={(chosen) => changeJumper(source, chosen)} />;
}
