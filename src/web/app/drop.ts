import { openInputFiles } from '../state/opening.ts';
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
    withFiles(event.dataTransfer?.files ?? [], openInputFiles);
  };
  addEventListener('drop', drop, { capture: true });
}
