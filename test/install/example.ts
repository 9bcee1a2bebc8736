import { Altair, assemble } from 'toggle80';

const source = `NEXT: IN 10H ! RRC ! JNC NEXT
      IN 11H ! INR A ! OUT 11H ! JMP NEXT`;
const altair: Altair = new Altair(assemble(source));
altair.type('HAL');
altair.run();
console.log(altair.output);
