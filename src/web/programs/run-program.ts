import { shelfProgram } from '../../shelf/shelf.ts';
import { launch, planLaunch } from '../files/launch.tsx';
import { radioOn } from '../sound/radio.ts';
import { focusTerminal } from '../terminal/keyboard.ts';

export function runBundled(name: string): void {
  const program = shelfProgram(name);
  launch(planLaunch(program), program);
  if (program.name === 'music') radioOn.value = true;
  focusTerminal();
}
