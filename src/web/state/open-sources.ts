// Bringing sources into the editor from outside: from disk, from the shelf, and from a link.
import { isIncluded, type SourceFile } from '../../assembler/includes.ts';
import { type Program, programFromAssembly } from '../../formats/program.ts';
import { bundledSource } from '../../shelf/sources.ts';
import { baseName } from '../../support/cpm-files.ts';
import { assembleAmong } from './assembling.ts';
import { adoptSources, freeName, openSource, sourceNamed, sources, sourcesRead, writeSource } from './sources.ts';
import { showPane } from './views.ts';

/** Copies the files among the user's own, and gives the programs that they make. Faulty ones open in the editor. */
export async function openSources(files: SourceFile[]): Promise<Program[]> {
  const adopted = await adoptSources(files);
  const mains = adopted.filter(({ name }) => !isIncluded(baseName(name), adopted));
  return (mains.length > 0 ? mains : adopted.slice(0, 1)).map((main) => {
    openSource.value = main.name;
    const assembly = assembleAmong(main, [...adopted, ...sources.peek()]);
    if (!assembly.ok) showPane('Editor');
    return programFromAssembly(main.name, assembly);
  });
}

/** An untouched copy is used again. A changed one is the user's, and a fresh copy goes beside it. */
export async function copyBundledSource(program: string): Promise<void> {
  await sourcesRead;
  const { name, text } = bundledSource(program) as SourceFile;
  const copy =
    sourceNamed(name)?.text === text
      ? name
      : (sources.peek().find((file) => file.text === text)?.name ?? freeName(name));
  if (!sourceNamed(copy)) writeSource(copy, text);
  openSource.value = copy;
  showPane('Editor');
}
