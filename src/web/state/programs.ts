import { shelfProgram } from '../../shelf/shelf.ts';
import { focusTerminal } from './keyboard.ts';
import { launch, planLaunch } from './launch.ts';
import { radioOn } from './radio.ts';

export function runBundled(name: string): void {
  const program = shelfProgram(name);
  launch(planLaunch(program), program);
  if (program.name === 'music') radioOn.value = true;
  focusTerminal();
}
