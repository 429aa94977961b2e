import { bind, Select, Switch, TextField } from "../../components/fields.jsx";
import { formulaEntry } from "../../components/formula-fields.jsx";
import { Notes, Result, Status } from "../../components/status.jsx";
import { Table } from "../../components/table.jsx";
import { pick, useReport } from "../../engine/use-report.js";
import { Figure } from "../../figure/figure.jsx";
import { customFormula } from "../../state/settings.js";
import { useStore } from "../../state/store.js";
import { t, translate } from "../../strings/index.js";
import { useVisualData } from "./visual-data.jsx";

/** @param {View<"studies">} view */
export function Judge(view) {
  const { params } = view;
  const data = useVisualData(view);
  const custom = useStore(customFormula);
  const asked = data.asked && {
    ...data.asked,
    ...pick(params, "formula", "weighted", "power"),
    custom,
  };
  const report = useReport("ranking", asked, data.upload);
  const test = useReport(
    "significance",
    asked && { ...asked, against: params.against },
    data.upload,
  );
  const thesis = useReport("thesis_ranks", {});
  const formulas = Object.entries(report.result?.scores ?? {}).map(([key, { label }]) =>
    formulaEntry(key, String(label)),
  );
  return (
    <>
      <div class="controls">
        {data.select}
        <Select
          {...bind(view, "formula")}
          label={t("label.formula")}
          options={formulas}
          main={Boolean(report.result)}
        />
        <TextField {...bind(view, "power")} label={t("option.power")} placeholder="1" numeric />
        <Switch {...bind(view, "weighted")} label={t("ui.studies.weighted")} />
      </div>
      {data.file(report.error)}
      <Status of={report} />
      <Result of={report}>
        {({ table, details, scatter, notes }) => (
          <>
            <Table of={table}>
              <Notes notes={notes} />
            </Table>
            {details.map((each, index) => (
              <Table key={index} of={each} />
            ))}
            <div class="columns">
              <Figure main of={scatter} />
              <div class="card">
                <h2>{t("ui.studies.f_test")}</h2>
                <div class="controls">
                  <Select
                    {...bind(view, "formula")}
                    name="tested"
                    label={t("ui.studies.tested")}
                    options={formulas}
                  />
                  <Select
                    {...bind(view, "against")}
                    label={t("ui.studies.against")}
                    options={formulas}
                  />
                </div>
                {!report.error && <Status of={test} />}
                <Result of={test}>
                  {({ sentence }) => <p class="sentence">{translate(sentence)}</p>}
                </Result>
              </div>
            </div>
          </>
        )}
      </Result>
      <Status of={thesis} />
      <Result of={thesis}>{(table) => <Table of={table} />}</Result>
    </>
  );
}
