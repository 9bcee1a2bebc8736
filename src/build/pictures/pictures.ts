import type { Program } from '../../formats/program.ts';
import { SHELF, shelfProgram } from '../../shelf/shelf.ts';
import { plainRecipe, RECIPES } from './recipes.ts';
import { Sitter } from './sitter.ts';

/** Runs a program, and draws what it shows as an SVG. */
export async function drawProgram(program: Program): Promise<string> {
  const recipe = Object.hasOwn(RECIPES, program.name) ? RECIPES[program.name] : plainRecipe;
  return recipe(new Sitter(program));
}

/** A picture of each bundled program, by the name of its file. */
export async function drawShelf(): Promise<Map<string, string>> {
  const pictures = new Map<string, string>();
  for (const { name } of SHELF) pictures.set(`${name}.svg`, await drawProgram(shelfProgram(name)));
  return pictures;
}
