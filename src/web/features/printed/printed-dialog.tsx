import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { programFromReading, type Reading, readPrinted } from '../../../formats/printed/printed.ts';
import type { Program } from '../../../formats/program.ts';
import { sizeOf, startOf } from '../../../machine/image.ts';
import { InputError } from '../../../support/input-error.ts';
import { addressText, byteText, counted, inRadix, type Radix } from '../../../support/numbers.ts';
import { nameOfRow, rowsOf, wordsOfRow } from '../../state/course/listing.ts';
import { toggleIn } from '../../state/course/start.ts';
import { launch, planLaunch } from '../../state/launch.ts';
import { attempt } from '../../state/notices.ts';
import { preferences } from '../../state/preferences.ts';
import { printedText, togglingSheet } from '../../state/printed.ts';
import { readTypedNumber } from '../../ui/address-field.tsx';
import { Dialog } from '../../ui/dialog.tsx';
import './printed.css';

const MOST_ROWS = 500;
const NOT_NUMBERS =
  'No program was found in this. It can be an octal table, a hex dump, rows of binary or a listing. Source goes in the editor, and BASIC in the terminal.';

/** What `work` gives, or else its complaint. */
function tried<Result>(work: () => Result): Result | InputError {
  try {
    return work();
  } catch (error) {
    if (error instanceof InputError) return error;
    throw error;
  }
}

function Rows({ program, radix }: { program: Program; radix: Radix }): JSX.Element {
  const rows = rowsOf(program.segments);
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, so it must take the keyboard
    <section class="printed-rows" aria-label="How it was read" tabIndex={0}>
      <table>
        <tbody>
          {rows.slice(0, MOST_ROWS).map((row) => (
            <tr key={row.address}>
              <td class="dim">{addressText(row.address, radix)}</td>
              <td>{Array.from(row.bytes, (byte) => byteText(byte, radix)).join(' ')}</td>
              <td>{nameOfRow(row, radix)}</td>
              <td class="dim">{wordsOfRow(row, radix)}</td>
            </tr>
          ))}
        </tbody>
      </table>
      {rows.length > MOST_ROWS && <p class="dim">And {counted(rows.length - MOST_ROWS, 'more instruction')}.</p>}
    </section>
  );
}

function close(): void {
  printedText.value = undefined;
}

function Actions({ program }: { program: Program }): JSX.Element {
  const closingTo = (work: () => unknown) => (): void => {
    close();
    void attempt(work);
  };
  const listing = { segments: program.segments, start: startOf(program) };
  return (
    <>
      <button type="button" class="quiet" onClick={() => (togglingSheet.value = { title: program.name, listing })}>
        Toggling sheet
      </button>
      <button type="button" onClick={closingTo(() => toggleIn(program))}>
        Toggle it in
      </button>
      <button type="button" class="primary" onClick={closingTo(() => launch(planLaunch(program), program))}>
        Run it
      </button>
    </>
  );
}

/** The text can be mended where it stands, and is read again as it changes. */
export function PrintedDialog({ name, text }: { name: string; text: string }): JSX.Element | null {
  const { radix } = preferences.value;
  const [chosenId, choose] = useState<string>();
  const [load, setLoad] = useState(addressText(0, radix));
  const readings = useMemo(() => tried(() => readPrinted(text)), [text]);
  const found: Reading[] = readings instanceof InputError ? [] : readings;
  const reading = found.find(({ id }) => id === chosenId) ?? found[0];
  const result = useMemo(
    () =>
      reading
        ? tried(() =>
            programFromReading(name, reading, reading.hasAddresses ? undefined : readTypedNumber(load, radix, 0xffff)),
          )
        : undefined,
    [reading, load],
  );
  const program = result instanceof InputError ? undefined : result;
  const fault =
    [readings, result].find((each) => each instanceof InputError)?.message ??
    (text.trim() && !reading ? NOT_NUMBERS : '');
  if (togglingSheet.value) return null;
  return (
    <Dialog title={name} class="printed" onClose={close}>
      <textarea
        aria-label="The printed text"
        placeholder="Paste or type the numbers here, just as they are printed."
        spellcheck={false}
        wrap="off"
        value={text}
        onInput={({ currentTarget }) => (printedText.value = { name, text: currentTarget.value })}
      />
      <div class="printed-reading">
        <div role="status">
          {fault && <p class="bad">{inRadix(fault, radix)}</p>}
          {program && (
            <p>
              Read as {reading.description}: {counted(sizeOf(program.segments), 'byte')}, starting at{' '}
              {addressText(startOf(program), radix)}.
            </p>
          )}
          {reading?.warnings.map((warning) => (
            <p key={warning} class="warning">
              {inRadix(warning, radix)}
            </p>
          ))}
        </div>
        {found.length > 1 && (
          <div class="row">
            {found
              .filter((other) => other !== reading)
              .map(({ id, description }) => (
                <button key={id} type="button" onClick={() => choose(id)}>
                  Read it as {description} instead
                </button>
              ))}
          </div>
        )}
        {program && <Rows program={program} radix={radix} />}
      </div>
      <div class="row printed-actions">
        {reading && !reading.hasAddresses && (
          <label class="field">
            <span>Load address</span>
            <input
              class="mono"
              size={8}
              value={load}
              autocomplete="off"
              onInput={({ currentTarget }) => setLoad(currentTarget.value)}
            />
          </label>
        )}
        <span class="spacer" />
        {program && <Actions program={program} />}
      </div>
    </Dialog>
  );
}
