import { bind, Choice } from "../../components/fields.jsx";
import { t } from "../../strings/index.js";
import { Lights } from "./lights.jsx";
import { Mixing } from "./mixing.jsx";
import { Product } from "./product.jsx";

const PARTS = { lights: Lights, mixing: Mixing, product: Product };
const NAMES = /** @type {(keyof typeof PARTS)[]} */ (Object.keys(PARTS));

/** @param {View<"spectra">} view */
export function Spectra(view) {
  const part = NAMES.find((name) => name === view.params.part) ?? "lights";
  const Part = PARTS[part];
  return (
    <>
      <Choice
        {...bind(view, "part")}
        tabs
        value={part}
        label={t("ui.view.spectra")}
        options={NAMES.map((key) => [key, t(`ui.spectra.part.${key}`)])}
      />
      <Part {...view} />
    </>
  );
}
