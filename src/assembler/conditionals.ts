import type { Place } from './diagnostics.ts';
import { readArguments } from './macro-text.ts';
import type { Pass } from './pass.ts';
import { faultAt, splitOperands, type Token } from './tokens.ts';

type Test = (pass: Pass, operation: Token, operands: Token[]) => boolean;

interface Block {
  opener: Place;
  /** `seeking` a true branch, `taking` one, or `done` with them. */
  state: 'seeking' | 'taking' | 'done';
  hadElse: boolean;
}

const isTrue: Test = ({ encoder, context }, operation, operands) => {
  const value = (encoder.value(operands, operation) ?? 0) & 0xffff;
  return value !== 0 && ((value & 1) === 1 || !context.reads('ifTestsLowBit', operation));
};
const isZero: Test = ({ encoder }, operation, operands) => !encoder.value(operands, operation);
const isDefined: Test = ({ context }, operation, [name]) => {
  if (name?.kind !== 'name') throw faultAt(name ?? operation, `${operation.text} takes a name`);
  return context.isDefined(name);
};
const textsAfter = ({ context }: Pass, { offset, text }: Token): string[] =>
  readArguments(context.line.text, offset + text.length).list.map((argument) => argument.text.toUpperCase());
const isBlank: Test = (pass, operation) => textsAfter(pass, operation).join('') === '';
const isIdentical: Test = (pass, operation) => {
  const [first = '', second = ''] = textsAfter(pass, operation);
  return first === second;
};
const isEqual: Test = ({ encoder }, operation, operands) => {
  const [first, second] = splitOperands(operands);
  return encoder.value(first, operation) === (second ? encoder.value(second, operation) : 0);
};
const not =
  (test: Test): Test =>
  (...given) =>
    !test(...given);

const TESTS: Record<string, Test> = {
  IF: isTrue,
  IFT: isTrue,
  COND: isTrue,
  IFE: isZero,
  IFF: isZero,
  IFDEF: isDefined,
  IFNDEF: not(isDefined),
  IFB: isBlank,
  IFNB: not(isBlank),
  IFIDN: isIdentical,
  IFDIF: not(isIdentical),
  IFEQ: isEqual,
  IFNEQ: not(isEqual),
  // Every pass here starts afresh, as M80's first does.
  IF1: () => true,
  IF2: () => false,
};

export const CONDITIONAL_WORDS: readonly string[] = [...Object.keys(TESTS), 'ELSE', 'ELSEIF', 'ELIF', 'ENDIF', 'ENDC'];

/** The IF blocks that are open. */
export class Conditionals {
  private readonly blocks: Block[] = [];

  constructor(private readonly pass: Pass) {}

  get active(): boolean {
    return (this.blocks.at(-1)?.state ?? 'taking') === 'taking';
  }

  get depth(): number {
    return this.blocks.length;
  }

  obey(word: string, operation: Token, operands: Token[]): void {
    const { pass, blocks } = this;
    if (word in TESTS) {
      const block: Block = { opener: pass.context.placeOf(operation), state: 'done', hadElse: false };
      const { active } = this;
      // Opened before the test, so that a faulty IF still owns its ENDIF.
      blocks.push(block);
      if (active) block.state = TESTS[word](pass, operation, operands) ? 'taking' : 'seeking';
      return;
    }
    const block = blocks.at(-1);
    if (!block) throw faultAt(operation, `${word} has no IF before it`);
    if (word === 'ENDIF' || word === 'ENDC') blocks.pop();
    else if (block.hadElse) throw faultAt(operation, `the IF on line ${block.opener.line.number} already has an ELSE`);
    else if (block.state !== 'seeking') block.state = 'done';
    else if (word === 'ELSE' || isTrue(pass, operation, operands)) block.state = 'taking';
    block.hadElse = word === 'ELSE';
  }

  /** Closes the blocks beyond `depth`, and gives where each was opened. */
  unwind(depth: number): Place[] {
    return this.blocks.splice(depth).map(({ opener }) => opener);
  }
}
