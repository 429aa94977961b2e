import { Disclosure } from "../../components/disclosure.jsx";
import { bind, Switch, TextField } from "../../components/fields.jsx";
import { errorIn } from "../../engine/use-report.js";
import { t } from "../../strings/index.js";

const SWITCHES = /** @type {const} */ (["average", "soil", "whiteness"]);

/** Limits other than a ΔE, and the columns that only some trades want. */
/** @param {{view: View<"batch">, report: {error: Problem | undefined}}} props */
export function Trades({ view, report }) {
  const { params } = view;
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
