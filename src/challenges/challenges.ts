import type { Challenge } from './challenge.ts';
import { INTERRUPT_CHALLENGES } from './interrupts.ts';
import { PROGRAM_CHALLENGES } from './programs.ts';

export const CHALLENGES: readonly Challenge[] = [...PROGRAM_CHALLENGES, ...INTERRUPT_CHALLENGES];

const COMMENT_LINES = /\S.{0,72}(?=\s|$)/g;
const UNSOLVED = '\n        HLT                     ; your program goes in place of this';

/** The file that the learner starts from, or the same with other lines in their place. */
export function sourceFor({ title, task, origin, given, sample }: Challenge, lines = UNSOLVED): string {
  const heading = `${title}. ${task.replace(/\b([\dA-F]{4})h\b/g, '$1H')}`.match(COMMENT_LINES) ?? [];
  const parts = [
    heading.map((line) => `; ${line}`).join('\n'),
    `        ORG     ${origin.toString(16).toUpperCase()}H${lines}`,
    given && `; This part is given.${given}`,
    sample && `; Something to try it on.\n        ORG     80H\n        DB      ${sample}`,
  ];
  return `${parts.filter(Boolean).join('\n\n')}\n        END     0\n`;
}
