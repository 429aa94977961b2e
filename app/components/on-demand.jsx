import { useLayoutEffect, useState } from "preact/hooks";
import { problemOf } from "../engine/failure.js";
import { loadScript } from "../engine/scripts.js";
import { VIEW_NAMES } from "../state/views.js";
import { Status } from "./status.jsx";

/**
 * Stands in for a component whose script loads when it is first drawn.
 * @template {object} P
 * @param {ViewName | keyof typeof import("../on-demand.json")} name
 * @returns {(props: P) => Children}
 */
export function onDemand(name) {
  /** @type {((props: P) => Children) | undefined} */
  let Loaded;
  return function OnDemand(props) {
    const [outcome, setOutcome] = useState(/** @type {{error?: Problem}} */ ({}));
    async function load() {
      try {
        Loaded = /** @type {typeof Loaded} */ (await loadScript(name));
        setOutcome({});
      } catch (error) {
        setOutcome({ error: problemOf(error) });
      }
    }
    function retry() {
      setOutcome({});
      load();
    }
    useLayoutEffect(() => {
      if (!Loaded) load();
    }, []);
    if (Loaded) return <Loaded {...props} />;
    return <Status of={{ pending: !outcome.error, error: outcome.error, retry }} />;
  };
}

export const VIEW_COMPONENTS = /** @type {Record<ViewName, (props: ViewProps) => Children>} */ (
  Object.fromEntries(VIEW_NAMES.map((name) => [name, onDemand(name)]))
);
