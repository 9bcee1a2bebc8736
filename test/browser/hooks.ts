import { afterEach, beforeAll } from 'vitest';
import { seeVisitorsOut, startBrowser } from './visitor.ts';

beforeAll(startBrowser);
afterEach(seeVisitorsOut);
