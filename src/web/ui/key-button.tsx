import type { ComponentChildren, JSX } from 'preact';

interface KeyButtonProps {
  label?: string;
  class?: string;
  pressed?: boolean;
  onDown(): void;
  onUp?(): void;
  children: ComponentChildren;
}

/** Acts as the finger lands, as a key does, and leaves the focus where it is, so that a soft keyboard stays up. */
export function KeyButton({ label, class: kind, pressed, onDown, onUp, children }: KeyButtonProps): JSX.Element {
  const land = (event: PointerEvent): void => {
    event.preventDefault();
    (event.currentTarget as Element).setPointerCapture(event.pointerId);
    onDown();
  };
  // A click that no pointer made comes from a keyboard or from assistive technology.
  const click = (event: MouseEvent): void => {
    if (event.detail > 0) return;
    onDown();
    onUp?.();
  };
  return (
    <button
      type="button"
      class={`key ${kind ?? ''}`}
      aria-label={label}
      aria-pressed={pressed}
      onPointerDown={land}
      onMouseDown={(event) => event.preventDefault()}
      onLostPointerCapture={onUp}
      onContextMenu={(event) => event.preventDefault()}
      onClick={click}
    >
      {children}
    </button>
  );
}
