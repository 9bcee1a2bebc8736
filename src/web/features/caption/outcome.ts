import type { Outcome } from '../../../debugger/debugger.ts';
import { addressText, byteText, type Radix } from '../../../support/numbers.ts';

export function outcomeText(outcome: Outcome, radix: Radix): string {
  switch (outcome.on) {
    case 'nothing':
      return 'Nothing like that in the recorded past';
    case 'fetch':
      return 'At a breakpoint';
    case 'interrupt':
      return 'At an interrupt';
    case 'port':
      return `At a use of port ${byteText(outcome.at, radix)}`;
    default:
      return `At a ${outcome.on} of ${addressText(outcome.at, radix)}`;
  }
}
