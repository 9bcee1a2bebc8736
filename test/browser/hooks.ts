import { afterEach, beforeAll, inject } from 'vitest';
import { untilBuilt } from '../support/build.ts';
import { seeVisitorsOut, startBrowser } from './visitor.ts';

await untilBuilt(inject('dist'));
beforeAll(startBrowser);
afterEach(seeVisitorsOut);
