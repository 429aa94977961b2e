// The pictures chosen in this visit. Only the open one is decoded; the rest are handles to files.
import choices from "built/choices";
import { ask } from "../../engine/engine.js";
import { Failure, problemOf } from "../../engine/failure.js";
import { Store } from "../../state/store.js";
import { keep, kept } from "./kept.js";
import { knownChips } from "./known.js";
import { marks, openPicture, ownChart } from "./marks.js";

/**
 * @typedef {import("./marks.js").Marks} Marks
 * @typedef {{id: string, file: string}} Source
 * @typedef {{handle: File, source?: Source, marked?: import("./kept.js").Marked}} Chosen
 * @typedef {{state: Marks, asked: Params}} Question
 */

export const chosen = new Store(/** @type {Chosen[]} */ ([]));
/** The files that the last step could not open. */
export const refused = new Store(/** @type {{name: string, problem: Problem}[]} */ ([]));
/** The example's readings, which are shown but never kept. */
export const example = new Store(/** @type {import("./kept.js").Kept[]} */ ([]));

/** The marks whose readings are awaited, by picture. */
const awaited = /** @type {Map<string | undefined, Question>} */ (new Map());
let opening = /** @type {Promise<unknown>} */ (Promise.resolve());

/** @param {Question} question */
export function awaitReadings(question) {
  awaited.set(question.state.source?.id, question);
}

/** Keep the answer to a question, unless the marks have changed since. */
/** @param {Question} question @param {Core.KeptReading[]} readings */
export function record(question, readings) {
  const { picture, source, ...marked } = question.state;
  if (question !== awaited.get(source?.id)) return;
  awaited.delete(source?.id);
  const named = source ?? { id: "", file: picture.upload.name };
  const chart = question.asked.chart_values ? ownChart.value : undefined;
  const chips = question.asked.known ? knownChips.value : undefined;
  const own = { ...named, card: question.asked.card ?? "", chart, chips, marks: marked, readings };
  const hasSpots = marked.spots.length > 0;
  if (!source) example.set(hasSpots && !marks.value?.source ? [own] : []);
  else if (hasSpots || keptAs(source.id)) keep(source.id, hasSpots ? own : null);
}

/** Spots tapped during the search for a chart are to be read by that chart. */
async function searched() {
  while (marks.value?.search === "looking" && marks.value.spots.length) {
    await new Promise((resolve) => {
      // The page is drawn, and asks its new question, before the timer fires.
      const stop = marks.subscribe(() => setTimeout(resolve, 0, stop()));
    });
  }
}

/** Wait until every picture's readings are those of its marks. Fails if Python does. */
export async function settle() {
  await searched();
  for (const question of awaited.values()) {
    const { spots, picture } = question.state;
    try {
      const answer = spots.length ? ask("photo", question.asked, { upload: picture.upload }) : null;
      record(question, (await answer)?.readings ?? []);
    } catch (error) {
      if (problemOf(error).kind === "page") throw error;
      record(question, []);
    }
  }
  if (awaited.size) await settle();
}

/** @param {string} id */
const keptAs = (id) => kept.value.pictures.find((each) => each.id === id);

/** A file's identity, by the FNV-1a checksum of its bytes. @param {File} handle */
async function idOf(handle) {
  // The decoder refuses a larger file.
  const contents = await handle
    .slice(0, choices.mostBytes)
    .arrayBuffer()
    .catch(() => Promise.reject(new Failure("ui.failure.unreadable", { name: handle.name })));
  const sum = new Uint8Array(contents).reduce(
    (before, byte) => Math.imul(before ^ byte, 0x01000193),
    0x811c9dc5,
  );
  return `${handle.size}-${(sum >>> 0).toString(16)}-${handle.name}`;
}

/** A second file of one name gets a number. @param {File} handle @returns {Promise<Source>} */
async function sourceOf(handle) {
  const id = await idOf(handle);
  const known = [...kept.value.pictures, ...chosen.value.flatMap((each) => each.source ?? [])];
  const same = known.find((each) => each.id === id);
  if (same) return { id, file: same.file };
  let file = handle.name;
  for (let number = 2; known.some((each) => each.file === file); number++) {
    file = `${handle.name} (${number})`;
  }
  return { id, file };
}

/** Open a picture with the marks that it had. @param {Chosen} entry @param {(card: string) => void} setCard */
async function show(entry, setCard) {
  const source = await sourceOf(entry.handle);
  const left = chosen.value.find(
    (each) => each.source && each.source.id === marks.value?.source?.id,
  );
  if (left && marks.value) {
    const { picture, source, ...marked } = marks.value;
    left.marked = { ...marked, spots: [], chosen: 0 };
  }
  const before = keptAs(source.id);
  const earlier = before?.marks ?? entry.marked;
  await openPicture(entry.handle, source.file, { ...earlier, search: undefined, source });
  if (before?.marks.level === "grey") setCard(before.card);
  if (before?.chips !== undefined) knownChips.set(before.chips);
  if (before?.chart && !ownChart.value.values) ownChart.set(before.chart);
  entry.source = source;
  example.set([]);
  chosen.set(chosen.value.filter((each) => each === entry || each.source?.id !== source.id));
}

/** Open the first of these that is a picture. Calls take turns, so one is decoded at a time. */
/** @param {Chosen[]} entries @param {(card: string) => void} setCard */
export function showFirst(entries, setCard) {
  const turn = opening.then(async () => {
    await settle();
    refused.set([]);
    for (const entry of entries) {
      try {
        return await show(entry, setCard);
      } catch (error) {
        refused.set([...refused.value, { name: entry.handle.name, problem: problemOf(error) }]);
        chosen.set(chosen.value.filter((each) => each !== entry));
      }
    }
  });
  opening = turn.catch(() => {});
  return turn;
}

/** Add files to the chosen pictures, and return their entries. @param {File[]} files */
export function choose(files) {
  const entries = files.map((handle) => ({ handle }));
  chosen.set([...chosen.value, ...entries]);
  return entries;
}
