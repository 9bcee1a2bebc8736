import { zipSync } from 'fflate';

const bytesIn = (files) => Object.entries(files).map(([name, content]) => [name, new Uint8Array(Buffer.from(content))]);

export const zipOf = (files, options = {}) =>
  Buffer.from(zipSync(Object.fromEntries(bytesIn(files)), { mtime: '1980-06-01', ...options }));

/** `types` gives those that are not ordinary files. */
export function tarOf(files, types = {}) {
  const blocks = bytesIn(files).map(([name, bytes]) => {
    const block = Buffer.alloc(512 + Math.ceil(bytes.length / 512) * 512);
    block.write(name);
    block.write(bytes.length.toString(8).padStart(11, '0'), 124);
    block.write(types[name] ?? '0', 156);
    block.write('ustar', 257);
    block.set(bytes, 512);
    return block;
  });
  return Buffer.concat([...blocks, Buffer.alloc(1024)]);
}
