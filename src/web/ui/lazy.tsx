import { signal } from '@preact/signals';
import type { ComponentType, JSX } from 'preact';

/** A component whose code is fetched when it is first shown. */
export function lazy<Props extends object>(load: () => Promise<ComponentType<Props>>): ComponentType<Props> {
  const fetched = signal<{ Shown?: ComponentType<Props>; failed?: boolean } | undefined>(undefined);
  let asked = false;
  return (props): JSX.Element | null => {
    if (!asked) {
      asked = true;
      load().then(
        (Shown) => (fetched.value = { Shown }),
        () => (fetched.value = { failed: true }),
      );
    }
    const { Shown, failed } = fetched.value ?? {};
    if (failed) return <p class="pane-text">This could not be fetched. Check the connection, then reload the page.</p>;
    return Shown ? <Shown {...props} /> : null;
  };
}
