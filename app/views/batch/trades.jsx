import { Disclosure } from "../../components/disclosure.jsx";
import { bind, Switch, TextField } from "../../components/fields.jsx";
import { errorIn } from "../../engine/use-report.js";
import { batchSource } from "../../state/sources.js";
import { useStore } from "../../state/store.js";
import { uploadOf } from "../../state/uploads.js";
import { t } from "../../strings/index.js";
import walls from "./example-walls.csv";

const SWITCHES = /** @type {const} */ (["average", "soil", "whiteness"]);
// It has the form of a municipal rule for facades, but is no real town's.
const MADE_UP_RULE = "H=0R:4.9YR, V=4:8.5, C<=3 | H=5YR:5Y, V=4:9, C<=4 | V=4:9, C<=1";

/** Limits other than a ΔE, and the columns that only some trades want. */
/** @param {{view: View<"batch">, report: {error: Problem | undefined}}} props */
export function Trades({ view, report }) {
  const { params, set } = view;
  const { upload } = useStore(batchSource);
  function tryRule() {
    batchSource.set({ upload: uploadOf("made-up-walls.csv", walls), pasted: "" });
    set({ limits: MADE_UP_RULE, standard: "", tolerance: "" });
  }
  const isUsed = Boolean(params.limits) || SWITCHES.some((key) => params[key] === "1");
  return (
    <Disclosure summary={t("ui.batch.trades")} open={isUsed}>
      <div class="controls">
        <TextField
          {...bind(view, "limits")}
          label={t("field.limits")}
          placeholder="dL=-0.5:0.8, da=0.4"
          error={errorIn(report, "limits")}
        />
        {!upload && !params.limits && (
          <button type="button" onClick={tryRule}>
            {t("ui.batch.rule")}
          </button>
        )}
      </div>
      <p class="hint">{t("ui.batch.limits_hint")}</p>
      <div class="row switches">
        {SWITCHES.map((key) => (
          <Switch key={key} {...bind(view, key)} label={t(`ui.batch.${key}`)} />
        ))}
      </div>
      {(params.average === "1" || params.mode_column) && (
        <TextField
          {...bind(view, "mode_column")}
          label={t("field.mode_column")}
          suggestions={["none"]}
          error={errorIn(report, "mode_column")}
        />
      )}
    </Disclosure>
  );
}
