import { download } from '../files/download.ts';

export async function showSource(name: string): Promise<void> {
  const { SHELF_SOURCES } = await import('../../generated/shelf-sources.ts');
  download(`${name}.asm`, SHELF_SOURCES.find((source) => source.name === `${name}.asm`)?.text ?? '');
}
