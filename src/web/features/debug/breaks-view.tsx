import type { JSX, TargetedSubmitEvent } from 'preact';
import { useState } from 'preact/hooks';
import type { Breakpoints, Watchpoint } from '../../../debugger/breakpoints.ts';
import { addressText, byteText, type Radix } from '../../../support/numbers.ts';
import {
  breakpoints,
  lineBreakpoints,
  toggleAddressBreakpoint,
  toggleLineBreakpoint,
} from '../../state/breakpoints.ts';
import { attempt } from '../../state/notices.ts';
import { Check, Choice } from '../../ui/fields.tsx';
import { Icon } from '../../ui/icon.tsx';
import { readPlace } from './places.ts';

type Kind = Watchpoint['on'] | 'fetch';

const KINDS: Record<Kind, string> = { fetch: 'running', write: 'writing', read: 'reading', port: 'using port' };

function change(changes: Partial<Breakpoints>): void {
  breakpoints.value = { ...breakpoints.value, ...changes };
}

export function BreaksView({ radix }: { radix: Radix }): JSX.Element {
  const { addresses, watchpoints, onInterrupt } = breakpoints.value;
  const [kind, setKind] = useState<Kind>('fetch');
  const add = (event: TargetedSubmitEvent<HTMLFormElement>): void => {
    event.preventDefault();
    const form = event.currentTarget;
    void attempt(() => {
      const at = readPlace(String(new FormData(form).get('place')), kind === 'port' ? 0xff : 0xffff);
      if (kind === 'fetch') change({ addresses: [...new Set([...addresses, at])] });
      else
        change({
          watchpoints: [...watchpoints.filter((each) => each.on !== kind || each.at !== at), { on: kind, at }],
        });
      form.reset();
    });
  };
  const items = [
    ...[...lineBreakpoints.value].flatMap(([file, lines]) =>
      lines.map((line) => ({ text: `${file}, line ${line}`, remove: () => toggleLineBreakpoint(file, line) })),
    ),
    ...addresses.map((address) => ({
      text: `running ${addressText(address, radix)}`,
      remove: () => toggleAddressBreakpoint(address),
    })),
    ...watchpoints.map((watched) => ({
      text: `${KINDS[watched.on]} ${(watched.on === 'port' ? byteText : addressText)(watched.at, radix)}`,
      remove: () => change({ watchpoints: watchpoints.filter((each) => each !== watched) }),
    })),
  ];
  return (
    <>
      <form class="row" onSubmit={add}>
        <Choice label="Break on" value={kind} options={Object.entries(KINDS) as [Kind, string][]} onChange={setKind} />
        <input
          name="place"
          class="mono spacer"
          size={5}
          aria-label="Address, label or port"
          placeholder="where"
          autocomplete="off"
        />
        <button type="submit">Add</button>
      </form>
      <Check checked={onInterrupt} onChange={(checked) => change({ onInterrupt: checked })}>
        Break on every interrupt
      </Check>
      <div class="row">
        {items.map(({ text, remove }) => (
          <button key={text} type="button" aria-label={`Remove: ${text}`} onClick={remove}>
            {text}
            <Icon name="close" />
          </button>
        ))}
      </div>
    </>
  );
}
