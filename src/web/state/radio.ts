import { signal } from '@preact/signals';
import { adjust } from './connection.ts';

export const radioOn = signal<boolean>(false);

radioOn.subscribe((on) => adjust({ radio: on }));
