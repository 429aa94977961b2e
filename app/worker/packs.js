// A pack is a gzipped zip of uncompressed files. The browser inflates it, far faster than Python.

const FILE_HEADER = 0x04034b50;

/** @param {Uint8Array<ArrayBuffer>} pack */
export async function inflate(pack) {
  const stream = new Response(pack).body?.pipeThrough(new DecompressionStream("gzip"));
  return new Uint8Array(await new Response(stream).arrayBuffer());
}

/** @param {Uint8Array} zip @returns {Generator<[name: string, contents: Uint8Array]>} */
export function* filesIn(zip) {
  const [view, decoder] = [new DataView(zip.buffer, zip.byteOffset), new TextDecoder()];
  for (let at = 0; view.getUint32(at, true) === FILE_HEADER; ) {
    const nameEnd = at + 30 + view.getUint16(at + 26, true);
    const start = nameEnd + view.getUint16(at + 28, true);
    const end = start + view.getUint32(at + 18, true);
    yield [decoder.decode(zip.subarray(at + 30, nameEnd)), zip.subarray(start, end)];
    at = end;
  }
}
