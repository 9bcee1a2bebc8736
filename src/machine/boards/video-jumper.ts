import type { Jumper } from './board.ts';

export interface VideoSettings {
  video: 'auto' | 'dazzler' | 'vdm' | 'none';
}

/** With `auto`, a video board stays out of the case until a program asks for it, so other programs never meet one. */
export const VIDEO_JUMPER: Jumper<VideoSettings['video']> = {
  label: 'Video board',
  initial: 'auto',
  choices: ['auto', 'dazzler', 'vdm', 'none'],
  names: { auto: 'Follow the program', dazzler: 'The Dazzler', vdm: 'The VDM-1', none: 'None' },
  flag: { name: 'video', argument: 'BOARD', help: 'the video board: auto, dazzler, vdm or none' },
};
