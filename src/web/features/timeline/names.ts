import type { HandlerSpan } from '../../../debugger/interrupt-log.ts';
import { addressText } from '../../../support/numbers.ts';
import { preferences } from '../../state/preferences.ts';
import { programMap } from '../../state/program-map.ts';

export function handlerName({ address, restart }: Pick<HandlerSpan, 'address' | 'restart'>): string {
  return (
    programMap.value?.labelAt(address) ??
    `RST ${restart}${address === restart * 8 ? '' : ` to ${addressText(address, preferences.value.radix)}`}`
  );
}
