import { InputError } from '../../../support/input-error.ts';
import { lineBreakpoints, moveLineBreakpoints } from '../../state/breakpoints.ts';
import { deleteSource, freeName, openSource, renameSource, sources, writeSource } from '../../state/sources.ts';

const STARTER = `; Assemble and run puts this in the machine.
; The margin beside a line sets a breakpoint.

        ORG     0
        MVI     A,3             ; reset the 2SIO
        OUT     10H
        MVI     A,15H           ; and set it to eight bits
        OUT     10H
        LXI     H,TEXT
NEXT:   IN      10H             ; wait until the 2SIO has room
        ANI     2
        JZ      NEXT
        MOV     A,M
        ORA     A
DONE:   JZ      DONE            ; a 0 ends the text
        OUT     11H
        INX     H
        JMP     NEXT

TEXT:   DB      'Hello from the 8080',13,10,0
        END
`;

export function newFile(): void {
  const isFirst = sources.peek().length === 0;
  const name = freeName(isFirst ? 'hello.asm' : 'program.asm');
  writeSource(name, isFirst ? STARTER : '');
  openSource.value = name;
}

export async function renameFile(name: string): Promise<void> {
  const typed = prompt('New name', name)?.trim();
  const wanted = typed && (typed.includes('.') ? typed : `${typed}.asm`);
  if (!wanted || wanted === name) return;
  if (wanted.length > 100) throw new InputError('A name can be at most 100 characters long.');
  if (wanted.toLowerCase() !== name.toLowerCase() && freeName(wanted) !== wanted)
    throw new InputError(`There is already a file called ${wanted}.`);
  await renameSource(name, wanted);
  moveLineBreakpoints(wanted, lineBreakpoints.peek().get(name) ?? []);
  moveLineBreakpoints(name, []);
}

export function deleteFile(name: string): void {
  if (!confirm(`Delete ${name} for good?`)) return;
  moveLineBreakpoints(name, []);
  deleteSource(name);
}
