import { benchAssembler } from './assembler.ts';

console.log('Assembler');
benchAssembler();
