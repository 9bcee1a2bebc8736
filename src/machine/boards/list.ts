import { CPM_STAND_IN } from './cpm/stand-in.ts';
import { D7A } from './d7a.ts';
import { DAZZLER } from './dazzler.ts';
import { FLOPPY } from './dcdd.ts';
import { PROM } from './prom.ts';
import { ACR, SIO } from './sio.ts';
import { TWO_SIO, TWO_SIO_SECOND } from './two-sio.ts';
import { VDM } from './vdm.ts';
import { VI } from './vi.ts';

/** Every board, under the name that its state is stored by. Events that fall due together fire in this order. */
export const BOARDS = {
  vi: VI,
  sio: SIO,
  acr: ACR,
  twoSio: TWO_SIO,
  twoSioSecond: TWO_SIO_SECOND,
  floppy: FLOPPY,
  prom: PROM,
  dazzler: DAZZLER,
  d7a: D7A,
  vdm: VDM,
  cpm: CPM_STAND_IN,
} as const;
