import type { Place } from './diagnostics.ts';

export interface SymbolEntry {
  name: string;
  kind: 'label' | 'equ' | 'set';
  /** Nothing, while it rests on a name that has no value yet. */
  value: number | undefined;
  /** For a name that was given a string. */
  characters?: number[];
  place: Place;
  /** The last pass that defined it. */
  pass: number;
  /** The value that it ended the pass before with. */
  earlier: number | undefined;
}

type Scope = Map<string, SymbolEntry>;

/**
 * Names and their values, kept from pass to pass so that a name can be used above its definition. Each macro
 * expansion with local names has a scope, which is known again in the next pass by its place in the order.
 */
export class SymbolTable {
  readonly globals: Scope = new Map();
  /** Every name that has been looked up. */
  readonly used = new Set<string>();
  private readonly locals: Scope[] = [];
  private readonly open: Scope[] = [];
  private opened = 0;
  private pass = 0;
  private lookedAhead = false;

  beginPass(): void {
    this.pass++;
    this.opened = this.open.length = 0;
    this.lookedAhead = false;
  }

  /** Gives a name that changed during the pass, if that makes another pass necessary. */
  endPass(): SymbolEntry | undefined {
    let changed: SymbolEntry | undefined;
    for (const scope of [this.globals, ...this.locals]) {
      for (const [key, entry] of scope) {
        if (entry.pass !== this.pass) scope.delete(key);
        if (entry.pass !== this.pass || entry.earlier !== entry.value) changed ??= entry;
        entry.earlier = entry.value;
      }
    }
    return this.lookedAhead ? changed : undefined;
  }

  within(work: () => void): void {
    this.locals[this.opened] ??= new Map();
    this.open.push(this.locals[this.opened++]);
    // A local name further down may hide a global one.
    this.lookedAhead = true;
    work();
    this.open.pop();
  }

  find(key: string): SymbolEntry | undefined {
    let entry: SymbolEntry | undefined;
    for (let depth = this.open.length - 1; depth >= 0 && !entry; depth--) entry = this.open[depth].get(key);
    entry ??= this.globals.get(key);
    if (entry?.pass !== this.pass) this.lookedAhead = true;
    return entry;
  }

  isDefinedAbove(key: string): boolean {
    return this.find(key)?.pass === this.pass;
  }

  /** Returns the definition that stands in the way, if one does. */
  define(
    key: string,
    definition: Pick<SymbolEntry, 'name' | 'kind' | 'value' | 'characters' | 'place'>,
    global: boolean,
  ): SymbolEntry | undefined {
    const outer = this.globals.get(key);
    const setsGlobal = definition.kind === 'set' && outer?.kind === 'set' && outer.pass === this.pass;
    const scope = global || setsGlobal ? this.globals : (this.open.at(-1) ?? this.globals);
    const old = scope.get(key);
    if (old?.pass === this.pass && !(old.kind === 'set' && definition.kind === 'set')) return old;
    const { name, kind, value, characters, place } = definition;
    // NaN equals nothing, so a new name always counts as a change.
    scope.set(key, { name, kind, value, characters, place, pass: this.pass, earlier: old ? old.earlier : Number.NaN });
    return undefined;
  }
}
