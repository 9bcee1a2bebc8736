import type { JSX } from 'preact';
import { Icon } from '../ui/icon.tsx';
import { openFiles } from './drop.ts';

export function OpenFile(): JSX.Element {
  const choose = (input: HTMLInputElement): void => {
    openFiles([...(input.files ?? [])]);
    // So that choosing the same file again counts as a change.
    input.value = '';
  };
  return (
    <label class="button" title="Intel HEX, a binary, a .com or a tape">
      <Icon name="open" />
      <span aria-hidden="true">Open</span>
      <input
        class="unseen"
        type="file"
        multiple
        aria-label="Open file"
        onChange={({ currentTarget }) => choose(currentTarget)}
      />
    </label>
  );
}
