export const LIMITS = {
  sourceCharacters: 4 * 1024 * 1024,
  lineCharacters: 4096,
  /** Macros, repeats and included files inside one another. */
  depth: 200,
  parentheses: 100,
  /** What macros, repeats and includes add to the source, in one pass. */
  expandedLines: 200_000,
  expandedCharacters: 8 * 1024 * 1024,
  passes: 40,
  diagnostics: 500,
} as const;
