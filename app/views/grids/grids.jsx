import { Parts } from "../../components/parts.jsx";
import { Greys, Light } from "./lights.jsx";
import { Rings } from "./rings.jsx";
import { Solid } from "./solid/solid.jsx";

/** @param {View<"grids">} view */
export const Grids = (view) => (
  <Parts
    view={view}
    name="grids"
    parts={{ rings: Rings, solid: Solid, light: Light, greys: Greys }}
  />
);
