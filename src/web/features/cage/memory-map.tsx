import type { JSX } from 'preact';
import { addressText } from '../../../support/numbers.ts';
import { loadedProgram } from '../../state/launch.ts';
import { preferences } from '../../state/preferences.ts';
import { PAGE_BYTES, programRegions, regionsOf } from './regions.ts';
import { rangeText } from './slots.ts';
import { useMachine } from './use-machine.ts';

const PAGE_STARTS = Array.from({ length: 256 }, (_, page) => page * PAGE_BYTES);
const QUARTERS = [0, 0x4000, 0x8000, 0xc000];

/** A cell for each page and a row for each 4K, with the same in words under it. */
export function MemoryMap(): JSX.Element {
  const { radix } = preferences.value;
  const loaded = loadedProgram.value;
  const fitted = useMachine(regionsOf) ?? [];
  const program = programRegions(loaded?.name ?? '', loaded?.segments ?? []);
  return (
    <section class="memory-map">
      <h2 class="small-heading">The 64K</h2>
      <div class="map-picture" aria-hidden="true">
        <div class="map-scale mono dim">
          {QUARTERS.map((address) => (
            <span key={address}>{addressText(address, radix)}</span>
          ))}
        </div>
        <div class="map-pages">
          {PAGE_STARTS.map((page) => {
            const here = [...fitted, ...program].filter(({ start, end }) => start < page + PAGE_BYTES && end > page);
            return <i key={page} class={here.map(({ kind }) => `is-${kind}`).join(' ')} />;
          })}
        </div>
      </div>
      <ul aria-label="Memory map">
        {[...fitted, ...program].map((region) => (
          <li key={`${region.kind} ${region.start}`}>
            <i class={`is-${region.kind}`} />
            <span>{region.name}</span> <span class="mono dim">{rangeText(region, radix)}</span>
          </li>
        ))}
      </ul>
    </section>
  );
}
