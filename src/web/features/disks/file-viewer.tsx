import type { ComponentChildren, JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { textFromCpm } from '../../../formats/cpm-text.ts';
import { asciiText } from '../../../support/bytes.ts';
import { counted, hex } from '../../../support/numbers.ts';
import { Dialog } from '../../ui/dialog.tsx';

/** More would be slow to lay out. */
const SHOWN_CHARACTERS = 1 << 18;
const SHOWN_BYTES = 1 << 15;

function dumpOf(bytes: Uint8Array, perLine: number): string {
  return Array.from({ length: Math.ceil(bytes.length / perLine) }, (_, line) => {
    const row = bytes.subarray(line * perLine, (line + 1) * perLine);
    const numbers = Array.from(row, (byte) => hex(byte, 2)).join(' ');
    return `${hex(line * perLine, 4)}  ${numbers.padEnd(perLine * 3)} ${asciiText(row).replace(/[^ -~]/g, '·')}`;
  }).join('\n');
}

function contentOf(name: string, bytes: Uint8Array): { shown: string; isCut: boolean } {
  const text = textFromCpm(name, bytes);
  if (text !== undefined) return { shown: text.slice(0, SHOWN_CHARACTERS), isCut: text.length > SHOWN_CHARACTERS };
  return {
    shown: dumpOf(bytes.subarray(0, SHOWN_BYTES), innerWidth < 700 ? 8 : 16),
    isCut: bytes.length > SHOWN_BYTES,
  };
}

interface FileViewerProps {
  name: string;
  bytes: Uint8Array;
  onClose(): void;
  /** Buttons. */
  children: ComponentChildren;
}

/** Shows text as text, and anything else as bytes. */
export function FileViewer({ name, bytes, onClose, children }: FileViewerProps): JSX.Element {
  const { shown, isCut } = useMemo(() => contentOf(name, bytes), [name, bytes]);
  return (
    <Dialog title={name} class="file-viewer" onClose={onClose}>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: what scrolls must take the keyboard */}
      <pre class="mono" tabIndex={0}>
        {shown}
      </pre>
      <div class="row">
        <span class="dim">
          {counted(bytes.length, 'byte')}
          {isCut && ', of which this is the beginning'}
        </span>
        <span class="spacer" />
        {children}
      </div>
    </Dialog>
  );
}
