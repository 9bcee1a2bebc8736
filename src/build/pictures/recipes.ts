// What to do to each program, and where to look, for a picture that tells it from the others.
import { LAMP } from '../../machine/controls.ts';
import { drawPanel, drawRally, drawSequence, drawSound, drawSum, drawSwitches } from './panel-pictures.ts';
import { drawRaster } from './raster-picture.ts';
import { drawScreen, inkedPart } from './screen-picture.ts';
import type { Glance, Sitter } from './sitter.ts';
import { playSnake, SNAKE_CROP } from './snake-player.ts';

type Recipe = (sitter: Sitter) => string | Promise<string>;

const START_UP_SECONDS = 1.5;
/** For BASIC to take a listing, at 9600 baud. */
const LISTING_SECONDS = 7;
const MOST_GLANCES = 500;
/** The keys for each piece in turn, before it is dropped. */
const BLOCKS_MOVES = 'dddd,d,aa,zaaa,wwdddd,wwa,aa,zaaaa,d,za,,wdd,zddddd,waaaa,wdddd,wd,,,ww,wdddd,zaa'.split(',');
const BALL_COURT = { left: 8, top: 15, right: 32, bottom: 19 };

/** Runs until an address lamp is plainly lit. */
function whenLit(sitter: Sitter, bit: number): Glance {
  for (let glances = 0; glances < MOST_GLANCES; glances++) {
    if (sitter.wait(0.01).glance().duties[LAMP.address + bit] > 0.12) break;
  }
  return sitter.glance();
}

function enter(sitter: Sitter, ...lines: string[]): Sitter {
  sitter.wait(START_UP_SECONDS);
  for (const line of lines) sitter.type(`${line}\r`, 1);
  return sitter;
}

/** The last rows of a conversation, down to the cursor. */
async function drawLatest(sitter: Sitter, rows: number, right?: number): Promise<string> {
  const screen = await sitter.screen();
  return drawScreen(screen, { top: Math.max(0, screen.cursor.row - rows + 1), right }, { showsCursor: true });
}

export const RECIPES: Record<string, Recipe> = {
  async snake(sitter) {
    await playSnake(sitter.wait(START_UP_SECONDS));
    return drawScreen(await sitter.screen(), SNAKE_CROP);
  },
  async blocks(sitter) {
    sitter.wait(START_UP_SECONDS).type('x');
    for (const keys of BLOCKS_MOVES) sitter.type(`${keys} `, 0.8);
    return drawScreen(await sitter.type('w').type('ddssssssssss', 0.3).screen(), { top: 11, left: 28, right: 51 });
  },
  floe: (sitter) => drawRaster(sitter.wait(START_UP_SECONDS).raster(), { left: -2, top: 5, width: 68, height: 36 }),
  bargello: (sitter) => drawRaster(sitter.wait(0.3).raster(), { left: 0, top: 0, width: 64, height: 36 }),
  abyss: (sitter) =>
    drawRaster(sitter.wait(START_UP_SECONDS).type('s', 1.3).raster(), { left: 90, top: 13, width: 396, height: 156 }),
  clock: async (sitter) => drawScreen(await sitter.wait(START_UP_SECONDS).type('100842', 1.2).screen(), { bottom: 16 }),
  priority: async (sitter) =>
    drawScreen(await sitter.wait(4.5).type('k', 4).screen(), { top: 5, bottom: 14, left: 30 }),
  async tasks(sitter) {
    let screen = await sitter.wait(9).screen();
    // The ball is rubbed out for part of each move.
    for (let glances = 0; glances < MOST_GLANCES && !inkedPart(screen, BALL_COURT); glances++)
      screen = await sitter.wait(0.01).screen();
    return drawScreen(screen, { top: 3, bottom: 21 });
  },
  typeahead: async (sitter) =>
    drawScreen(
      await enter(
        sitter,
        'Type while the primes roll by,',
        'or paste a whole page,',
        'as fast as you like.',
        'Interrupts catch every key,',
      )
        .type('and none is ever lost')
        .screen(),
      { top: 10, right: 43 },
    ),
  echo: (sitter) => drawLatest(sitter.wait(0.1).type('Hello, Altair!\r\nEach key is an\r\ninterrupt.'), 3),
  welcome: async (sitter) => drawScreen(await sitter.wait(3).screen(), { bottom: 9 }),
  basic: (sitter) =>
    drawLatest(enter(sitter, '10 FOR N=0 TO 3', '20 PRINT TAB(N*5);"ALTAIR 8800"', '30 NEXT N', 'RUN'), 10),
  bigbasic: (sitter) =>
    drawLatest(enter(sitter, '10 FOR X=0 TO 5:PRINT TAB(12+11*SIN(X));SQR(X):NEXT', 'RUN').wait(1), 9),
  async lander(sitter) {
    const screen = await enter(sitter.wait(LISTING_SECONDS), '0', '9', '16', '16', '16', '16').screen();
    return drawScreen(screen, { top: screen.cursor.row - 6, bottom: screen.cursor.row, left: 17, right: 58 });
  },
  caves: (sitter) => drawLatest(enter(sitter.wait(LISTING_SECONDS), '', '', 'ES', 'W').wait(3), 9, 28),
  ripples: (sitter) => drawRaster(sitter.wait(60).raster(), { left: 0, top: 34, width: 128, height: 72 }),
  stopwatch: (sitter) => drawLatest(sitter.wait(LISTING_SECONDS).type('l', 2.3).type('l', 3.1).type('l', 1.6), 4),
  rally: (sitter) =>
    drawRaster(sitter.wait(LISTING_SECONDS + 3).raster(), { left: -2, top: 28, width: 68, height: 36 }),
  loan: (sitter) => drawLatest(enter(sitter.wait(LISTING_SECONDS), '9000', '8', '6').wait(2), 11, 46),
  monitor: (sitter) => drawLatest(enter(sitter, 'D 100 16F'), 9, 34),
  async arithmetic(sitter) {
    const screen = await enter(sitter.wait(START_UP_SECONDS).type('5'), '314159265358979', '271828182845904').screen();
    return drawScreen(screen, { top: screen.cursor.row - 4, bottom: screen.cursor.row - 1 });
  },
  killbit(sitter) {
    // The switch goes up with the light over it, in the instant before the program notices.
    const { duties } = whenLit(sitter, 12);
    return drawSwitches({ duties, toggles: sitter.toggle(1 << 12).glance().toggles }, 14, 10);
  },
  pong(sitter) {
    const flight = [13, 12, 11, 10, 9, 8].map((bit) => whenLit(sitter, bit));
    return drawRally([...flight, sitter.toggle(1 << 8).glance()]);
  },
  chaser: (sitter) => drawSequence([9, 10, 11, 12, 13, 14].map((bit) => whenLit(sitter, bit))),
  add(sitter) {
    sitter.wait(0.01).press('stop');
    return drawSum(
      ['', '+', '='].map((sign, at) => ({
        sign,
        glance: sitter
          .toggle(0o200 + at)
          .press('examine')
          .glance(),
      })),
    );
  },
  music: (sitter) => drawSound(sitter.wait(0.2).glance(0.02), sitter.listen(0.03).slice(-200)),
};

/** For any other program: its screen if it prints, and otherwise its lamps. */
export const plainRecipe: Recipe = async (sitter) => {
  const screen = await sitter.wait(2 * START_UP_SECONDS).screen();
  return inkedPart(screen) ? drawScreen(screen) : drawPanel(sitter.glance(0.02));
};
