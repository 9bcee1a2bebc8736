import { inject, vi } from 'vitest';
import { untilBuilt } from '../support/build.ts';

await untilBuilt(inject('dist'));

// Files share a process, but each must get a scratch folder of its own from command.ts.
vi.resetModules();
