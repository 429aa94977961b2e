import choices from "built/choices";
import { Disclosure } from "../../components/disclosure.jsx";
import { bind, Condition, Select, Switch } from "../../components/fields.jsx";
import { Notes, Result, Status } from "../../components/status.jsx";
import { Swatches } from "../../components/swatches.jsx";
import { Table } from "../../components/table.jsx";
import { TableSource } from "../../components/table-source.jsx";
import { pick, useReport } from "../../engine/use-report.js";
import { Figure } from "../../figure/figure.jsx";
import { ownChips } from "../../state/sources.js";
import { useStore } from "../../state/store.js";
import { t, translate } from "../../strings/index.js";
import { Colours } from "./colours.jsx";
import { Shifts } from "./shifts.jsx";

/** @param {{of: Reports["spectra"]["lights"][number]}} props */
function Light({ of: { colours, coordinates, reflected } }) {
  return (
    <div class="stack">
      <Figure of={reflected}>
        <p class="hint">{t("ui.spectra.adapted")}</p>
        <Swatches
          of={colours.map((each) => each.adapted)}
          captions={colours.map((each) => translate(each.label))}
          size="small"
        />
        <p class="hint">{t("ui.spectra.unadapted")}</p>
        <Swatches of={colours.map((each) => each.unadapted)} size="small" />
      </Figure>
      <Table of={coordinates} />
    </div>
  );
}

/** @param {View<"spectra">} view */
export function Lights(view) {
  const { params } = view;
  const { upload } = useStore(ownChips);
  const report = useReport(
    "spectra",
    pick(
      params,
      "colours",
      "first",
      "second",
      "illuminant",
      "observer",
      "basis",
      "bounded",
      "focus",
    ),
    params.basis === "own" ? upload : null,
  );
  const isTuned =
    params.illuminant !== "C" ||
    params.observer !== "2" ||
    params.basis !== "paper" ||
    params.bounded !== "1";
  const named = report.result?.lights[0]?.colours ?? [];
  const found = report.result?.notes.map((notes, at) => ({ notes, adapted: named[at]?.adapted }));
  const focus = named.length > 1 && (
    <Select
      {...bind(view, "focus")}
      value={String(Math.min(Number(params.focus) || 0, named.length - 1))}
      label={t("ui.spectra.focus")}
      options={named.map(({ label }, index) => [String(index), translate(label)])}
    />
  );
  return (
    <>
      <Colours view={view} report={report} found={found} />
      <Status of={report} />
      <Result of={report}>
        {({ reflectance, components, weights, lights, shifts, chips }) => (
          <>
            <div class="lead">
              <Figure main of={reflectance} fit={40} />
              <Shifts {...{ view, lights, shifts }} />
            </div>
            <p class="hint">{t("ui.spectra.steps")}</p>
            <div class="columns">
              {lights.map((light, index) => (
                <Light key={index} of={light} />
              ))}
            </div>
            <div class="columns">
              {components && weights ? (
                <Figure of={components}>
                  <div class="weights">
                    {focus}
                    <Table of={weights} bare />
                  </div>
                </Figure>
              ) : (
                <div class="card">
                  <p class="hint">{t("error.no_components")}</p>
                  {focus}
                </div>
              )}
              {chips && (
                <Figure of={chips.figure}>
                  <Notes notes={chips.findings} />
                </Figure>
              )}
            </div>
          </>
        )}
      </Result>
      <Disclosure summary={t("ui.spectra.settings")} open={isTuned}>
        <div class="controls">
          <Select
            {...bind(view, "basis")}
            label={t("label.basis")}
            options={choices.bases.map((key) => [key, t(`ui.spectra.${key}`)])}
          />
          <Switch {...bind(view, "bounded")} label={t("ui.spectra.bounded")} />
          <Condition view={view} />
        </div>
        {params.basis === "learned" && <p class="hint">{t("note.learned")}</p>}
        {params.basis === "own" && (
          <TableSource source={ownChips} hint={t("ui.studies.chips_hint")} />
        )}
        <p class="hint">{t("ui.spectra.condition")}</p>
      </Disclosure>
    </>
  );
}
