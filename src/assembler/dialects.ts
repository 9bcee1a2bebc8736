// With `hobby-forms.ts`, every way in which 8080 assemblers differ, as data. Nothing else knows a dialect by name.
import { type Forms, NO_FORMS } from './hobby-forms.ts';

export const DIALECT_NAMES = ['intel', 'dri', 'm80'] as const;
export type DialectName = (typeof DIALECT_NAMES)[number];

/** Points on which the same text means different things, so that one reading must be chosen. */
export const DISPUTES = {
  lowByteFirst: "the byte order of a constant such as 'AB'",
  bangEndsComment: 'whether ! ends a comment',
  textArguments: 'whether macro arguments pass as values or as text',
  globalMacroNames: 'whether names defined in a macro are local to it',
  ifTestsLowBit: 'whether IF tests the whole value or only bit 0',
  looseHighLow: 'how much of an expression HIGH and LOW apply to',
  dollarIgnored: 'whether $ counts in a name',
  backslashEscapes: 'whether a backslash in a double-quoted string is an escape',
  singleQuoteEscapes: 'whether a backslash in a single-quoted string is an escape',
  dottedLocals: 'whether a label that starts with . or @ is local to the label before it',
} as const;
export type Dispute = keyof typeof DISPUTES;

/** Things that later assemblers take and Intel's manual does not. */
export const EXTENSIONS = {
  laterDirectives: 'this directive',
  laterOperators: 'this operator',
  laterNumbers: 'this way of writing a number',
  laterNames: 'a name with _, . or $ in it',
  doubleQuotes: 'a string in double quotes',
  lineNumbers: 'a line number',
  starComments: 'a comment that starts with *',
  controlLines: 'a $ control line',
  bangSeparator: 'a second statement after !',
  bareLabels: 'a label without a colon',
  colonOnName: 'a colon on the name of an EQU, SET or MACRO',
  reservedNames: 'the name of an instruction, directive or register as a label',
  bareMnemonics: 'an instruction as a value without parentheses',
  wideBytes: 'a 16-bit value such as FFFFh as a byte',
  fillValue: 'a fill value after DS',
  trailingComma: 'a comma with nothing after it',
  redefinition: 'a second definition of a name',
  nestedMacros: 'a macro that defines a macro',
  noEnd: 'a program without END',
  textAfterEnd: 'a statement after END',
} as const;
export type Extension = keyof typeof EXTENSIONS;

export type Readings = Record<Dispute, boolean>;

export interface Dialect {
  readings: Readings;
  takesExtensions: boolean;
  forms: Forms;
  significantCharacters: number;
}

const MANUAL: Readings = {
  lowByteFirst: false,
  bangEndsComment: false,
  textArguments: false,
  globalMacroNames: false,
  ifTestsLowBit: false,
  looseHighLow: false,
  dollarIgnored: false,
  backslashEscapes: false,
  singleQuoteEscapes: false,
  dottedLocals: false,
};
const LATER_MACROS = { textArguments: true, globalMacroNames: true };
const DIGITAL_RESEARCH = {
  lowByteFirst: true,
  bangEndsComment: true,
  ifTestsLowBit: true,
  looseHighLow: true,
  dollarIgnored: true,
};

const tolerant = (readings: Partial<Readings>): Dialect => ({
  readings: { ...MANUAL, ...readings },
  takesExtensions: true,
  forms: NO_FORMS,
  significantCharacters: Number.POSITIVE_INFINITY,
});

export const DIALECTS: Record<DialectName, Dialect> = {
  intel: { readings: MANUAL, takesExtensions: false, forms: NO_FORMS, significantCharacters: 5 },
  dri: tolerant({ ...LATER_MACROS, ...DIGITAL_RESEARCH }),
  m80: tolerant(LATER_MACROS),
};

/** With no evidence: the manual's reading, or the commonest one where the manual has no such feature. */
const UNDECIDED: Dialect = tolerant({ dollarIgnored: true, backslashEscapes: true });

interface Clue {
  /** Sought in the source with its strings and comments taken out. */
  pattern: RegExp;
  suggests: Partial<Readings>;
  /** An unsure clue picks the reading, but the user is still told if the choice mattered. */
  sure: boolean;
}

/** Later clues overrule earlier ones. */
const CLUES: Clue[] = [
  {
    pattern: /^[ \t]+\.?(else|title|page|eject|cpu)\b|^[a-z]\w*[ \t]+(mvi|lxi|mov|db|ds|call)\b/im,
    suggests: { textArguments: true },
    sure: false,
  },
  { pattern: /^\w+:[ \t]*equ\b/im, suggests: { lowByteFirst: true }, sure: false },
  {
    pattern: /\b[a-z\d]+\$[a-z\d]/i,
    suggests: { lowByteFirst: true, ifTestsLowBit: true, textArguments: true },
    sure: false,
  },
  { pattern: /^[ \t]*maclib\b/im, suggests: { ...DIGITAL_RESEARCH, bangEndsComment: false }, sure: false },
  {
    pattern: /[ \t:](local|irpc?|rept|exitm|maclib|ifn?def|ifn?b|defl|nul)([ \t]|$)|\w&[a-z]|[ \t,]<[^<>=\n]*>/im,
    suggests: LATER_MACROS,
    sure: true,
  },
  { pattern: /\b0x[\da-f]/i, suggests: { lowByteFirst: false, textArguments: true }, sure: false },
  {
    pattern: /^[ \t]*(\.8080|aseg|\.phase|subttl|\.radix)\b/im,
    suggests: { ...DIALECTS.m80.readings, dollarIgnored: true },
    sure: false,
  },
  {
    pattern: /![ \t]*(mov|mvi|lxi|inx|dcx|inr|dcr|push|pop|call|ret|jmp|jn?z|ora|xra|rrc|ra[lr]|xchg|sta|lda|cpi)\b/i,
    suggests: { ...DIGITAL_RESEARCH, ...LATER_MACROS },
    sure: true,
  },
];

export interface Guess {
  dialect: Dialect;
  /** The disputes that the source's own evidence settles. */
  settled: Set<string>;
}

/** The source without its strings and comments, in which to seek clues. */
export function codeOf(source: string, forms: Forms): string {
  const comments = [
    /'[^'\n]*'|"[^"\n]*"|;.*|^\*.*/,
    ...(forms.has('slashComments') ? [/\/\/.*|\/\*[\s\S]*?(?:\*\/|$(?![\s\S]))/] : []),
    ...(forms.has('hashComments') ? [/#[ \t#].*/] : []),
  ];
  return source.replace(new RegExp(comments.map((comment) => comment.source).join('|'), 'gm'), '');
}

export function guessDialect(code: string): Guess {
  const found = CLUES.filter(({ pattern }) => pattern.test(code));
  return {
    dialect: {
      ...UNDECIDED,
      readings: Object.assign({}, UNDECIDED.readings, ...found.map(({ suggests }) => suggests)),
    },
    settled: new Set(found.flatMap(({ suggests, sure }) => (sure ? Object.keys(suggests) : []))),
  };
}
