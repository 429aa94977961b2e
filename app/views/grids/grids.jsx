import { onDemand } from "../../components/on-demand.jsx";
import { Parts } from "../../components/parts.jsx";
import { Greys, Light } from "./lights.jsx";
import { Rings } from "./rings.jsx";

/** @type {(view: View<"grids">) => Children} */
const Solid = onDemand("solid");

/** @param {View<"grids">} view */
export const Grids = (view) => (
  <Parts
    view={view}
    name="grids"
    parts={{ rings: Rings, solid: Solid, light: Light, greys: Greys }}
  />
);
