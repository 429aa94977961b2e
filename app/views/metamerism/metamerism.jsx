import { Parts } from "../../components/parts.jsx";
import { useReport } from "../../engine/use-report.js";
import { Age, Dichromats, Index, People } from "./eyes.jsx";
import { Adaptation, Lights } from "./lights.jsx";
import { pairIn } from "./pair.jsx";

const PARTS = {
  lights: Lights,
  age: Age,
  people: People,
  dichromats: Dichromats,
  index: Index,
  adaptation: Adaptation,
};

/** @param {View<"metamerism">} view */
export function Metamerism(view) {
  const indices = useReport("indices", pairIn(view.params));
  return <Parts view={{ ...view, indices }} name="metamerism" parts={PARTS} />;
}
