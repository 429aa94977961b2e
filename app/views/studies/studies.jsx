import { Parts } from "../../components/parts.jsx";
import { ChipSet } from "./chip-set.jsx";
import { Class } from "./class.jsx";
import { Derive } from "./derive.jsx";
import { Fit } from "./fit.jsx";
import { Judge } from "./judge.jsx";
import { Panel } from "./panel.jsx";

const PARTS = {
  judge: Judge,
  derive: Derive,
  fit: Fit,
  panel: Panel,
  class: Class,
  chips: ChipSet,
};

/** @param {View<"studies">} view */
export const Studies = (view) => <Parts view={view} name="studies" parts={PARTS} />;
