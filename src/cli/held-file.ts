import { existsSync, readFileSync } from 'node:fs';
import { InputError } from '../support/input-error.ts';
import { withFile } from './files.ts';
import { type ClaimOptions, claimOutput } from './outputs.ts';
import { writeFiles } from './writer.ts';

export class ChangedFromOutside extends InputError {}

/** An output that is claimed long before it is written, so that something else may get to it in between. */
export class HeldFile {
  private readonly target: string;
  /** What we last saw in the file or put there. Times and sizes would miss some changes, and take `touch` for one. */
  private known: Uint8Array | undefined;

  constructor(
    readonly path: string,
    options?: ClaimOptions,
  ) {
    this.target = claimOutput(path, options);
    this.known = this.read();
  }

  write(content: Uint8Array): void {
    writeFiles([{ path: this.target, content }], () => this.checkUnchanged());
    this.known = content;
  }

  checkUnchanged(): void {
    const now = this.read();
    if (now && this.known ? !now.equals(this.known) : now !== this.known)
      throw new ChangedFromOutside(`${this.path}: something else ${now ? 'changed' : 'removed'} it during the run`);
  }

  private read(): Buffer | undefined {
    return withFile(this.path, () => (existsSync(this.target) ? readFileSync(this.target) : undefined));
  }
}
