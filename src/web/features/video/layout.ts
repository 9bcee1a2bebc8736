// Where the parts of the monitor go, in device pixels.
import type { Picture } from '../../../machine/picture.ts';
import type { Box } from '../../ui/brush.ts';

export interface MonitorLayout {
  /** The thickness of the cabinet round the tube, which sets the size of every detail. */
  rim: number;
  cabinet: Box;
  tube: Box;
  raster: Box;
  /** The knobs and the loudspeaker, where there is room for them. */
  controls?: Box;
}

/** The tube's least and greatest width for its height, and the lines that the picture's height is best a multiple of. */
const TUBES = {
  dazzler: { narrowest: 1.04, widest: 1.28, lines: 64 },
  vdm: { narrowest: 1.36, widest: 1.62, lines: 208 },
};
const RIM = 0.046;
const FEET = 0.4;
const CONTROLS_WIDTH = 0.23;
const FILL = 0.93;
/** The most of its size that a picture gives up to have lines of equal height. */
const SNAP = 0.9;

export function layOutMonitor(board: Picture['board'], width: number, height: number): MonitorLayout {
  const { narrowest, widest, lines } = TUBES[board];
  const rim = Math.max(2, Math.round(Math.min(width, height) * RIM));
  const room = { width: Math.max(1, width - 2 * rim), height: Math.max(1, height - (2 + FEET) * rim) };
  const hasControls = room.width >= room.height * (narrowest + CONTROLS_WIDTH);
  const controlsWidth = hasControls ? Math.round(room.height * CONTROLS_WIDTH) : 0;
  const tubeWidth = Math.ceil(Math.min(room.width - controlsWidth, room.height * widest));
  const tubeHeight = Math.ceil(Math.min(room.height, tubeWidth / narrowest));
  const x = Math.round((room.width - tubeWidth - controlsWidth) / 2);
  const y = Math.round((room.height - tubeHeight) / 2);
  const tube = { x: x + rim, y: y + rim, width: tubeWidth, height: tubeHeight };
  const tallest = Math.ceil(tubeHeight * FILL);
  const snapped = tallest - (tallest % lines);
  const down = snapped >= tallest * SNAP ? snapped : tallest;
  const across = board === 'dazzler' ? down : Math.ceil(tubeWidth * FILL);
  return {
    rim,
    cabinet: { x, y, width: tubeWidth + controlsWidth + 2 * rim, height: tubeHeight + 2 * rim },
    tube,
    raster: {
      x: tube.x + Math.round((tubeWidth - across) / 2),
      y: tube.y + Math.round((tubeHeight - down) / 2),
      width: across,
      height: down,
    },
    controls: hasControls
      ? { ...tube, x: tube.x + tubeWidth + rim * 0.75, width: controlsWidth - rim * 0.55 }
      : undefined,
  };
}
