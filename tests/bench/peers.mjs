// Times an npm peer on a file of float64 rows, and writes its answers beside it.
import { readFileSync, writeFileSync } from "node:fs";
import { differenceCiede2000 } from "culori";
import munsell from "munsell";

const [peer, path] = process.argv.slice(2);
const numbers = new Float64Array(new Uint8Array(readFileSync(path)).buffer);
const rows = (width) =>
  Array.from({ length: numbers.length / width }, (_, n) => [
    ...numbers.subarray(n * width, (n + 1) * width),
  ]);

const PREPARE = {
  munsell() {
    const colours = rows(3).map((rgb) => rgb.map((part) => Math.round(part * 255)));
    return () => colours.map(([r, g, b]) => munsell.rgb255ToMhvc(r, g, b));
  },
  culori() {
    const lab = (l, a, b) => ({ mode: "lab65", l, a, b });
    const pairs = rows(6).map((row) => [lab(...row.slice(0, 3)), lab(...row.slice(3))]);
    const difference = differenceCiede2000();
    return () => pairs.map(([first, second]) => difference(first, second));
  },
};

const work = PREPARE[peer]();
writeFileSync(`${path}.out`, Float64Array.from(work().flat()));
const times = [0, 1, 2].map(() => {
  const start = performance.now();
  work();
  return (performance.now() - start) / 1000;
});
console.log(Math.min(...times));
