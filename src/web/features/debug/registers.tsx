import type { JSX } from 'preact';
import { FLAG } from '../../../cpu/alu.ts';
import type { CpuState, Registers as RegisterValues } from '../../../cpu/state.ts';
import { addressText, byteText, type Radix } from '../../../support/numbers.ts';
import { send } from '../../state/connection.ts';
import { ValueCell } from './value-cell.tsx';

const FLAG_NAMES: [keyof typeof FLAG, string, string][] = [
  ['sign', 'S', 'Sign'],
  ['zero', 'Z', 'Zero'],
  ['auxCarry', 'AC', 'Auxiliary carry'],
  ['parity', 'P', 'Parity'],
  ['carry', 'CY', 'Carry'],
];
const STACK_WORDS = 4;

interface RegistersProps {
  cpu: CpuState;
  before: CpuState;
  ram: Uint8Array;
  radix: Radix;
}

export function Registers({ cpu, before, ram, radix }: RegistersProps): JSX.Element {
  const set = (register: keyof RegisterValues, value: number): void => send({ type: 'register', register, value });
  const cell = (name: keyof RegisterValues): JSX.Element => (
    <span key={name} class="register">
      <span class="dim" aria-hidden="true">
        {name.toUpperCase()}
      </span>
      <ValueCell
        label={`Register ${name.toUpperCase()}`}
        text={(name.length > 1 ? addressText : byteText)(cpu[name], radix)}
        most={name.length > 1 ? 0xffff : 0xff}
        changed={cpu[name] !== before[name]}
        onValue={(value) => set(name, value)}
      />
    </span>
  );
  const stack = Array.from(
    { length: STACK_WORDS },
    (_, index) => ram[(cpu.sp + 2 * index) & 0xffff] | (ram[(cpu.sp + 2 * index + 1) & 0xffff] << 8),
  );
  return (
    <section class="registers" aria-label="Registers">
      <div>{(['a', 'b', 'c', 'd', 'e', 'h', 'l'] as const).map(cell)}</div>
      <div>
        {(['pc', 'sp'] as const).map(cell)}
        <span class="flags">
          {FLAG_NAMES.map(([flag, letters, name]) => (
            <button
              key={flag}
              type="button"
              title={name}
              aria-label={`${letters}: ${name} flag`}
              aria-pressed={(cpu.f & FLAG[flag]) !== 0}
              class={(cpu.f ^ before.f) & FLAG[flag] ? 'changed' : ''}
              onClick={() => set('f', cpu.f ^ FLAG[flag])}
            >
              {letters}
            </button>
          ))}
        </span>
      </div>
      <div>
        <span class="dim">Stack</span>
        {stack.map((word, index) => (
          <span key={index}>{addressText(word, radix)}</span>
        ))}
      </div>
    </section>
  );
}
