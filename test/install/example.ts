import { Altair, assemble } from 'toggle80';

const source = `      MVI A,3 ! OUT 10H ! MVI A,15H ! OUT 10H
NEXT: IN 10H ! RRC ! JNC NEXT
      IN 11H ! INR A ! OUT 11H ! JMP NEXT`;
const altair: Altair = new Altair(assemble(source));
altair.type('HAL');
altair.run();
console.log(altair.output);
