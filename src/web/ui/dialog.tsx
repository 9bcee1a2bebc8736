import type { ComponentChildren, JSX } from 'preact';
import { useId, useLayoutEffect, useRef } from 'preact/hooks';
import { Icon } from './icon.tsx';

interface DialogProps {
  title: string;
  class: string;
  onClose(): void;
  children: ComponentChildren;
}

/** Open for as long as it is rendered. */
export function Dialog({ title, class: kind, onClose, children }: DialogProps): JSX.Element {
  const dialog = useRef<HTMLDialogElement>(null);
  const titleId = useId();
  useLayoutEffect(() => {
    const element = dialog.current;
    element?.showModal();
    // Closing it before it is removed hands the focus back.
    return () => element?.close();
  }, []);
  const closed = ({ currentTarget }: { currentTarget: HTMLElement }): unknown => currentTarget.isConnected && onClose();
  return (
    <dialog ref={dialog} class={kind} aria-labelledby={titleId} closedby="any" onClose={closed}>
      <div class="row dialog-head">
        <h2 id={titleId}>{title}</h2>
        <span class="spacer" />
        <button type="button" class="quiet icon" aria-label="Close" onClick={onClose}>
          <Icon name="close" />
        </button>
      </div>
      {children}
    </dialog>
  );
}
