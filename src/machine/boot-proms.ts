import * as firmware from '../generated/firmware.ts';
import type { DiskKind } from './disk.ts';

export const BOOT_PROMS: Record<DiskKind, Uint8Array> = {
  '8-inch disk': firmware.BOOT_PROM,
  minidisk: firmware.MINIDISK_BOOT_PROM,
};
