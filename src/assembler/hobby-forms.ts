// What today's hobby assemblers add to the language, as data: the Pretty 8080 Assembler, zasm, TASM, emuStudio and others.
// Nearly all of it can mean something else in an older source, so `attempts.ts` takes it only for a source that needs it.

export const HOBBY_FORMS = {
  directives: 'a directive',
  defines: 'a #define',
  backslashSeparator: 'the start of another statement',
  shebang: 'a comment',
  slashComments: 'a comment',
  hashComments: 'a comment',
  locationSigns: 'the present address',
  numbers: 'another number',
  functions: 'a function',
  anonymousLabels: 'an anonymous label',
  keywordLabels: 'a label',
} as const;
export type HobbyForm = keyof typeof HOBBY_FORMS;
export type Forms = ReadonlySet<HobbyForm>;

export const NO_FORMS: Forms = new Set();
export const ALL_FORMS: Forms = new Set(Object.keys(HOBBY_FORMS) as HobbyForm[]);
/** Hobby assemblers disagree among themselves: in some, # is MOD. */
export const FORMS_BUT_HASH_COMMENTS: Forms = new Set([...ALL_FORMS].filter((form) => form !== 'hashComments'));

const words = (list: string): string[] => list.split(/\s+/);

/** Besides `$`. */
export const LOCATION_SIGNS: readonly string[] = ['.', '*'];

/** A sign, and what must follow it at once. */
export const NUMBER_PREFIXES: readonly { sign: string; digits: RegExp; base: number }[] = [
  { sign: '#', digits: /^([\dA-F][\dA-F_]*)$/, base: 16 },
  { sign: '&', digits: /^H?([\dA-F][\dA-F_]*)$/, base: 16 },
  { sign: '&', digits: /^O([0-7][0-7_]*)$/, base: 8 },
  { sign: '%', digits: /^([01][01_]*)$/, base: 2 },
];

/** Each gives a byte of its argument, by shifting it this far. */
export const BYTE_FUNCTIONS: ReadonlyMap<string, number> = new Map([
  ['HI', 8],
  ['MSB', 8],
  ['LO', 0],
  ['LSB', 0],
]);

export const ANONYMOUS_LABEL = '@@';
/** Which anonymous label each name means, counted from the last one defined. */
export const ANONYMOUS_REFERENCES: ReadonlyMap<string, number> = new Map([
  ['@B', 0],
  ['@F', 1],
]);

/** Directives that cannot stand alone, so that one that does can only be a label. */
export const NEEDING_OPERANDS: readonly string[] = words('IF IFE IFF IFT DB DW DS ORG EQU SET MACRO REPT IRP');
/** These can be labels where no IF is open. */
export const NEEDING_AN_IF: readonly string[] = words('ELSE ELSEIF ELIF ENDIF');

/** After a #, these are never a comment, not even those that we refuse: to skip one would give other bytes. */
export const HASH_DIRECTIVES: readonly string[] = words(
  'DEFINE DEFCONT UNDEF INCLUDE IFDEF IFNDEF ELIFDEF ELIFNDEF ENDIF TARGET CODE DATA ENDLOCAL CHARSET COMPRESS PRAGMA',
);
/** No sentence starts with one of these, so a space may follow the #. */
export const SPACED_HASH_DIRECTIVE = /^#\s+(ifn?def|elif|endif|undef)\b/i;

/** Signs that a source writes its comments with #: a line that is one, or a # with prose after it. */
export const HASH_COMMENT_CLUE =
  /^[ \t]*#(?![!a-z]|[ \t]+(if|ifn?def|elif|else|endif|define|undef|include)\b)|[ \t]#[ \t]+\w+[ \t]+(?!(and|x?or|mod|sh[lr]|eq|ne|[lg][te])\b)\w/im;
