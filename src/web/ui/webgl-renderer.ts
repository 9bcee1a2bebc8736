// A module of its own, so that only a visitor with a GPU fetches it.
export { WebGLRenderer } from 'pixi.js';
