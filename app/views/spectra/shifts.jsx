import { bind, Illuminant, Slider } from "../../components/fields.jsx";
import { Swatches } from "../../components/swatches.jsx";
import { t, translate } from "../../strings/index.js";

/** @type {Record<string, number>} */
const KELVIN = { A: 2856, B: 4874, C: 6774, D50: 5003, D55: 5503, D65: 6504, D75: 7504 };
const [WARMEST, COOLEST, UNKNOWN] = [2000, 20000, 4000];

/** Mireds are even steps to the eye. They are negated so that temperature rises to the right. */
/** @param {number} kelvin */
const position = (kelvin) => Math.round(-1e6 / kelvin);

/** @param {{light: string, onChange: (light: string) => void}} props */
function Temperature({ light, onChange }) {
  const kelvin = KELVIN[light] ?? Number(/^(\d+) ?K$/i.exec(light)?.[1]);
  return (
    <Slider
      name="temperature"
      main
      label={t("ui.spectra.temperature")}
      min={position(WARMEST)}
      max={position(COOLEST)}
      value={String(position(kelvin || UNKNOWN))}
      shown={kelvin ? `${kelvin} K` : "–"}
      onChange={(at) => onChange(`${Math.round(-1e6 / Number(at))}K`)}
    />
  );
}

/** Each colour under both lights, with the controls that change the lights. */
/** @param {{view: View<"spectra">} & Pick<Reports["spectra"], "lights" | "shifts">} props */
export function Shifts({ view, lights, shifts }) {
  const names = lights.map(({ condition }) => condition.replace(/\/\d+°$/, ""));
  return (
    <div class="card shifts">
      <div class="halves lights">
        <Illuminant {...bind(view, "first")} label={t("ui.spectra.light", { number: 1 })} />
        <Illuminant {...bind(view, "second")} label={t("ui.spectra.light", { number: 2 })} />
      </div>
      <Temperature light={view.params.second} onChange={(second) => view.set({ second })} />
      <div class="shifted" data-main="beside">
        {shifts.map(({ words, steps }, index) => {
          const lit = lights.flatMap(({ colours }) => colours[index] ?? []);
          return (
            <div key={index} class="shift">
              <Swatches
                of={[
                  ...lit.map((each) => each.adapted),
                  ...lit.slice(1).map((each) => each.unadapted),
                ]}
                captions={[...names, t("ui.spectra.not_adapted")]}
              />
              <p>
                <b>{lit[0] && translate(lit[0].label)}</b> <span>{translate(words)}</span>
                <span class="steps">{translate(steps)}</span>
              </p>
            </div>
          );
        })}
      </div>
    </div>
  );
}
