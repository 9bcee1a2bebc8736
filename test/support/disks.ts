import { assemble } from '../../src/assembler/assemble.ts';
import { blankDisk, writeDisk } from '../../src/formats/disk-image.ts';
import { DISK_KINDS } from '../../src/machine/disk.ts';
import { flatten } from '../../src/machine/image.ts';
import { sumOf } from '../../src/support/bytes.ts';
import { linesOf } from './assembly.ts';

export const codeOf = (source) => flatten(assemble(linesOf(source)), 0);

/** A system as sectors in the boot format, in the order that the PROM reads them. */
export function bootSectors(code, sectors = 32) {
  return Array.from({ length: Math.ceil(code.length / 128) }, (_, index) => {
    const track = Math.floor(index / sectors);
    const data = new Uint8Array(128);
    data.set(code.subarray(index * 128, index * 128 + 128));
    const bytes = Uint8Array.of(track | 0x80, code.length & 0xff, code.length >> 8, ...data, 0xff, sumOf(data), 0);
    return { track, sector: ((index * 2) % sectors) + Number(index % sectors >= sectors / 2), bytes };
  });
}

export function bootableImage(code, kind = '8-inch disk') {
  const { sectors } = DISK_KINDS[kind];
  const image = writeDisk(blankDisk('', kind));
  for (const { track, sector, bytes } of bootSectors(code, sectors)) image.set(bytes, (track * sectors + sector) * 137);
  return image;
}

/** Prints how many times it has been booted, and writes itself back to sector 0 with the count raised. */
export const COUNTING_SYSTEM = codeOf(` LXI H,COUNT /  INR M /  XRA A /  LXI H,0
SUM: ADD M /  INR L /  JP SUM /  MOV C,A /  MVI L,0 /  XRA A /  OUT 8 /  MVI A,4 /  OUT 9
FIND: IN 9 /  ANI 3FH /  JNZ FIND /  MVI A,80H /  OUT 9
PUT MACRO V / WAIT: IN 8 /  RRC /  JC WAIT /  MVI A,V /  OUT 10 /  ENDM
 PUT 80H /  PUT 128 /  PUT 0
NEXT: IN 8 /  RRC /  JC NEXT /  MOV A,M /  OUT 10 /  INR L /  JP NEXT
 PUT 0FFH /  MOV A,C /  OUT 10 /  XRA A /  OUT 10
DONE: IN 8 /  ANI 2 /  JNZ DONE /  LDA COUNT /  OUT 11H /  HLT /  ORG 127 / COUNT: DB '0'`);
