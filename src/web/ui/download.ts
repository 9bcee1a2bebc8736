export function download(name: string, content: Uint8Array | string): void {
  const url = URL.createObjectURL(new Blob([typeof content === 'string' ? content : content.slice()]));
  Object.assign(document.createElement('a'), { href: url, download: name }).click();
  // The browser reads the address only after this task has ended.
  setTimeout(() => URL.revokeObjectURL(url), 60_000);
}
