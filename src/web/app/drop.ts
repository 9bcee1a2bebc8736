import { attempt } from '../state/notices.ts';
import { openFiles } from '../state/open-files.ts';
import { showPrinted } from '../state/printed.ts';
import { withFiles } from '../ui/file-button.tsx';

export function acceptDroppedFiles(): void {
  const show = (dropping: boolean): boolean => document.body.classList.toggle('dropping', dropping);
  const carriesFiles = (event: DragEvent): boolean => event.dataTransfer?.types.includes('Files') ?? false;
  addEventListener('dragover', (event) => show(carriesFiles(event)) && event.preventDefault());
  addEventListener('dragleave', (event) => event.relatedTarget === null && show(false));
  const drop = (event: DragEvent): void => {
    if (!carriesFiles(event)) return;
    event.preventDefault();
    event.stopPropagation();
    show(false);
    withFiles(event.dataTransfer?.files ?? [], openFiles, { hears: true });
  };
  addEventListener('drop', drop, { capture: true });
}

/** A paste that nothing else takes is read as a printed program. */
export function acceptPastedPrograms(): void {
  addEventListener('paste', (event) => {
    const text = event.clipboardData?.getData('text/plain') ?? '';
    const taken = event.target instanceof Element && event.target.closest('input, textarea, [contenteditable]');
    if (!taken && text.trim()) void attempt(() => showPrinted('Pasted program', text));
  });
}
