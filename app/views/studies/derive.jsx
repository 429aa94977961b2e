import choices from "built/choices";
import { bind, Choice, Slider } from "../../components/fields.jsx";
import { Result, Status } from "../../components/status.jsx";
import { Table } from "../../components/table.jsx";
import { pick, useReport } from "../../engine/use-report.js";
import { Figure } from "../../figure/figure.jsx";
import { t } from "../../strings/index.js";

/** @param {View<"studies">} view */
export function Derive(view) {
  const report = useReport("derivation", pick(view.params, "chroma_terms", "hue_terms", "cielab"));
  const range = { min: 1, max: choices.mostHarmonics };
  return (
    <>
      <div class="controls">
        <Slider
          {...bind(view, "chroma_terms")}
          main
          label={`F(C): ${t("label.harmonics")}`}
          {...range}
        />
        <Slider {...bind(view, "hue_terms")} label={`F(H): ${t("label.harmonics")}`} {...range} />
        <Choice
          {...bind(view, "cielab")}
          label="CIELAB"
          options={["thesis", "standard"].map((key) => [key, t(`ui.studies.cielab.${key}`)])}
        />
      </div>
      <Status of={report} />
      <Result of={report}>
        {({ figures, tables: [terms, ...statistics] }) => (
          <>
            <div class="columns">
              {figures.map((figure, index) => (
                <Figure key={figure.key} of={figure} main={index === 0} />
              ))}
              {terms && <Table of={terms} />}
            </div>
            <p class="hint">{t("ui.studies.conventions")}</p>
            {statistics.map((table, index) => (
              <Table key={index} of={table} class="long" />
            ))}
          </>
        )}
      </Result>
    </>
  );
}
