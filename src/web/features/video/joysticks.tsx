import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { STICK_REACH } from '../../../machine/boards/d7a.ts';
import { holdJoystick, joysticks, releaseJoystick, releaseJoysticks } from '../../state/joysticks.ts';
import { isTouch } from '../../ui/device.ts';
import { Segmented } from '../../ui/fields.tsx';
import { KeyButton } from '../../ui/key-button.tsx';
import { JOYSTICK_KEYS } from './joystick-keys.ts';
import './video.css';

const KEY_CAPS: Record<string, string> = {
  ArrowUp: '↑',
  ArrowLeft: '←',
  ArrowDown: '↓',
  ArrowRight: '→',
  Comma: ',',
  Period: '.',
  Slash: '/',
};
/** The share of the well's width that the stick moves from its middle. */
const TRAVEL = 0.3;

const capOf = (code: string): string => KEY_CAPS[code] ?? code.replace('Key', '');

function Stick({ stick }: { stick: number }): JSX.Element {
  const { x, y } = joysticks.value[stick];
  const holder = `finger ${stick}`;
  const follow = (event: PointerEvent): void => {
    const well = event.currentTarget as HTMLElement;
    if (event.type === 'pointerdown') {
      event.preventDefault();
      well.setPointerCapture(event.pointerId);
    } else if (!well.hasPointerCapture(event.pointerId)) return;
    const { left, top, width, height } = well.getBoundingClientRect();
    const [across, down] = [(event.clientX - left) / width, (event.clientY - top) / height];
    holdJoystick(holder, stick, { x: (across - 0.5) / TRAVEL, y: (0.5 - down) / TRAVEL });
  };
  const place = (lean: number): string => `${50 + (lean / STICK_REACH) * TRAVEL * 80}%`;
  return (
    <div
      class="stick"
      role="img"
      aria-label={`Stick ${stick + 1}`}
      onPointerDown={follow}
      onPointerMove={follow}
      onLostPointerCapture={() => releaseJoystick(holder)}
    >
      <span style={{ left: place(x), top: place(-y) }} />
    </div>
  );
}

function Console({ stick, children }: { stick: number; children: JSX.Element }): JSX.Element {
  return (
    <fieldset class="console" aria-label={`Joystick ${stick + 1}`}>
      <Stick stick={stick} />
      {children}
      <div class="console-buttons">
        {JOYSTICK_KEYS[stick].buttons.map((code, index) => (
          <KeyButton
            key={code}
            label={`Button ${index + 1}${isTouch.value ? '' : `, key ${capOf(code)}`}`}
            pressed={(joysticks.value[stick].buttons & (1 << index)) !== 0}
            onDown={() => holdJoystick(`finger on ${code}`, stick, { buttons: 1 << index })}
            onUp={() => releaseJoystick(`finger on ${code}`)}
          >
            {index + 1}
            {!isTouch.value && <kbd>{capOf(code)}</kbd>}
          </KeyButton>
        ))}
      </div>
    </fieldset>
  );
}

/** Both consoles with their keys or, on a touch screen, either one at a size for thumbs. */
export function Joysticks(): JSX.Element {
  const [touched, setTouched] = useState(0);
  useEffect(() => releaseJoysticks, [touched]);
  return (
    <section class="joysticks" aria-label="Joysticks">
      {isTouch.value ? (
        <Console stick={touched}>
          <Segmented
            label="Player"
            value={touched}
            options={JOYSTICK_KEYS.map((_, stick) => [stick, `Player ${stick + 1}`])}
            onChange={setTouched}
          />
        </Console>
      ) : (
        JOYSTICK_KEYS.map(({ moves }, stick) => (
          <Console key={stick} stick={stick}>
            <p>
              <span class="dim">Player {stick + 1}</span>
              {moves.map((code) => (
                <kbd key={code}>{capOf(code)}</kbd>
              ))}
            </p>
          </Console>
        ))
      )}
    </section>
  );
}
