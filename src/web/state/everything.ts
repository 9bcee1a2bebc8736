// Taking all that the browser keeps out as one file, and adding such a file to it.
import type { InputFile } from '../../formats/recognise.ts';
import { readSavedMachine, writeSavedMachine } from '../../formats/saved-machine.ts';
import { InputError, naming } from '../../support/input-error.ts';
import { counted } from '../../support/numbers.ts';
import { ownDeskId, saveDesk } from './desk.ts';
import { notify } from './notices.ts';
import { prefer, preferences } from './preferences.ts';
import { adoptSources, sources, sourcesRead } from './sources.ts';
import { deskSummaries, deskTimes, newDeskId, readDesk, writeDesk } from './storage/desk-store.ts';
import { sortOut } from './storage/desk-summary.ts';
import { type Everything, readExport, writeExport } from './storage/export-file.ts';
import {
  DEFAULT_PREFERENCES,
  type Preferences,
  parsePreferences,
  writePreferences,
} from './storage/preferences-format.ts';

export const fileNameFor = (machineName: string): string => `${machineName.replace(/[^\w-]+/g, '-').slice(0, 40)}.t80`;

/** Recent machines, those in other tabs, and this tab's own even if it has only been looked at. */
export async function exportEverything(): Promise<Uint8Array> {
  await Promise.all([saveDesk(), sourcesRead]);
  const all = await deskSummaries([]);
  const { listed } = sortOut(all);
  const desks: Everything['desks'] = [];
  for (const { id, savedAt, name } of all.filter((desk) => listed.includes(desk) || desk.id === ownDeskId())) {
    const desk = await readDesk(id);
    if (!desk) continue;
    const { machine, worked: _, undo: __, ...surroundings } = desk;
    const file = `${desks.length + 1}-${fileNameFor(name)}`;
    desks.push({ file, savedAt, surroundings, bytes: writeSavedMachine(machine) });
  }
  return writeExport({ preferences: writePreferences(preferences.peek()), sources: sources.peek(), desks });
}

function readSettings(text: string): Preferences {
  try {
    return parsePreferences(text);
  } catch {
    throw new InputError('its settings are damaged');
  }
}

/** A setting that has been changed here stays as it is. */
function mergePreferences(theirs: Preferences): void {
  const ours = preferences.peek();
  const isDefault = ([key]: [string, unknown]): boolean =>
    JSON.stringify(ours[key as keyof Preferences]) === JSON.stringify(DEFAULT_PREFERENCES[key as keyof Preferences]);
  const lessonsDone = [...new Set([...ours.lessonsDone, ...theirs.lessonsDone])];
  prefer({ ...Object.fromEntries(Object.entries(theirs).filter(isDefault)), lessonsDone });
}

/** Only adds. Nothing is added until the whole file has been found good. */
export async function importEverything(file: InputFile): Promise<void> {
  const everything = readExport(file);
  const settings = naming(file.name, () => readSettings(everything.preferences));
  const open = ({ file: name, bytes }: Everything['desks'][number]): ReturnType<typeof readSavedMachine> =>
    naming(file.name, () => readSavedMachine({ name, bytes }));
  // They are read twice, since all of them unpacked might not fit in memory.
  for (const desk of everything.desks) open(desk);

  const here = await deskTimes();
  const added = everything.desks.filter((desk) => !here.some(([, savedAt]) => savedAt === desk.savedAt));
  for (const desk of added)
    await writeDesk(newDeskId(), { ...desk.surroundings, machine: open(desk), worked: true }, desk.savedAt);
  await adoptSources(everything.sources);
  mergePreferences(settings);
  notify({
    topic: 'opened',
    tone: 'news',
    text: `${file.name} brought ${counted(added.length, 'machine')}, now in Recent machines, and ${counted(everything.sources.length, 'source file')}.`,
  });
}
