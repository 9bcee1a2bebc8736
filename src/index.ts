export { InputError } from './support/input-error.ts';
