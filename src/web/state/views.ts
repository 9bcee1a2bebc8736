// Which of the four views fills the screen, and which pane is open in it. None of this touches the machine.
import { batch, signal } from '@preact/signals';
import { strFromU8 } from 'fflate';
import type { Program } from '../../formats/program.ts';
import { entryNamed } from '../../shelf/shelf.ts';

export const VIEWS = ['desk', 'panel', 'play', 'code'] as const;
export type View = (typeof VIEWS)[number];

export const CODE_PANES = ['Editor', 'Debug', 'Interrupts'] as const;
export const PANE_NAMES = ['Programs', 'Learn', ...CODE_PANES, 'Tape', 'Disks', 'Machine', 'Line 2'] as const;
export type PaneName = (typeof PANE_NAMES)[number];

/** OUT to the data port of the SIO or the 2SIO. */
const SERIAL_OUTPUT = /\xd3[\x01\x11]/;

export const currentView = signal<View>('desk');
export const deskPane = signal<PaneName>('Programs');
/** In the code view of a narrow screen, which has room for only one. */
export const codePane = signal<PaneName>('Editor');
export const timelineShown = signal<boolean>(false);
export const galleryShown = signal<boolean>(false);

let chosenByUser = false;

export const viewNamed = (name: string | null | undefined): View | undefined =>
  VIEWS.find((view) => view === name?.toLowerCase());

/** The user's choice holds until the next start. */
export function chooseView(view: View): void {
  chosenByUser = true;
  currentView.value = view;
}

export function startInView(view: View): void {
  chosenByUser = false;
  batch(() => {
    currentView.value = view;
    galleryShown.value = false;
  });
}

/** For the later stages of a start, such as the end of a tape. False if the user has chosen since. */
export function moveOnToView(view: View): boolean {
  if (!chosenByUser) currentView.value = view;
  return !chosenByUser;
}

/** Opens a pane where it would be seen, without changing the view. */
export function openPane(name: PaneName): void {
  const inCode = currentView.peek() === 'code' && CODE_PANES.some((pane) => pane === name);
  (inCode ? codePane : deskPane).value = name;
}

/** Opens a pane, in the view that has it. */
export function showPane(name: PaneName): void {
  batch(() => {
    startInView(CODE_PANES.some((pane) => pane === name) ? 'code' : 'desk');
    openPane(name);
  });
}

const holds = ({ segments }: Program, pattern: RegExp): boolean =>
  segments.some(({ bytes }) => pattern.test(strFromU8(bytes, true)));

/** Whether it clears the screen or homes the cursor as on a VT100, which a Teletype could not follow. */
export const drawsOnScreen = (program: Program): boolean => holds(program, /\x1b\[(2J|H|\?25l)/);

/** A guess, for all but bundled programs. The panel view makes room for the terminal if it is wrong. */
export function viewFor(program: Program): View {
  const prints = program.cpm || holds(program, SERIAL_OUTPUT);
  return entryNamed(program.name)?.view ?? (prints ? 'play' : 'panel');
}
