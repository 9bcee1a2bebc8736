import { vi } from 'vitest';

// Files share a process, but each must get a scratch folder of its own from command.ts.
vi.resetModules();
