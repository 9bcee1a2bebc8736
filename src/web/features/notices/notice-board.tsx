import type { JSX, TargetedSubmitEvent } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import { inRadix } from '../../../support/numbers.ts';
import { attempt, dismiss, type Notice, notices } from '../../state/notices.ts';
import { preferences } from '../../state/preferences.ts';
import { AddressField, addressFrom } from '../../ui/address-field.tsx';
import { Icon } from '../../ui/icon.tsx';
import './notices.css';

function Controls({ addresses = [], link, progress, actions = [] }: Notice): JSX.Element | null {
  if (!link && actions.length === 0) return null;
  const submit = (event: TargetedSubmitEvent<HTMLFormElement>): void => {
    event.preventDefault();
    const form = event.currentTarget;
    const action = actions[Number((event.submitter as HTMLButtonElement | null)?.value ?? 0)];
    void attempt(() => action?.run(addresses.map(({ label }) => addressFrom(form, label))));
  };
  return (
    <form class="notice-extra" onSubmit={submit}>
      {addresses.map(({ label, value }) => (
        <AddressField key={label} label={label} name={label} value={value} />
      ))}
      {progress && <progress class="spacer" aria-label="Progress" value={progress.value} />}
      {link && (
        <input
          class="spacer"
          aria-label="Link"
          readOnly
          value={link}
          onFocus={({ currentTarget }) => currentTarget.select()}
        />
      )}
      {actions.map(({ text, hint }, index) => (
        <button key={text} type="submit" value={index} title={hint}>
          {text}
        </button>
      ))}
    </form>
  );
}

export function NoticeBoard(): JSX.Element {
  const board = useRef<HTMLElement>(null);
  // When there are more than fit, the newest is the one in sight.
  useEffect(() => {
    board.current?.lastElementChild?.scrollIntoView({ block: 'nearest' });
  }, [notices.value.at(-1)]);
  return (
    <aside ref={board} class="notices" aria-label="Messages" aria-live="polite">
      {notices.value.map((notice) => (
        <div key={notice.topic} class={`notice ${notice.tone}`} role={notice.tone === 'error' ? 'alert' : undefined}>
          <p>{inRadix(notice.text, preferences.value.radix)}</p>
          <button type="button" class="quiet icon" aria-label="Dismiss" onClick={() => dismiss(notice.topic)}>
            <Icon name="close" />
          </button>
          <Controls {...notice} />
        </div>
      ))}
    </aside>
  );
}
