import choices from "built/choices";
import { ColourField } from "../../components/colour-field.jsx";
import { bind, Choice } from "../../components/fields.jsx";
import { Notes, Result, Status } from "../../components/status.jsx";
import { Table } from "../../components/table.jsx";
import { TableSource } from "../../components/table-source.jsx";
import { errorIn, pick, useReport } from "../../engine/use-report.js";
import { Figure } from "../../figure/figure.jsx";
import { linkBack } from "../../state/address.js";
import { ownChips } from "../../state/sources.js";
import { useStore } from "../../state/store.js";
import { t } from "../../strings/index.js";

/** @param {View<"studies">} view */
export function ChipSet(view) {
  const { upload } = useStore(ownChips);
  const swatch = useReport("chip_swatch", pick(view.params, "colour"));
  const report = useReport("chip_set", pick(view.params, "group", "colour"), upload);
  return (
    <>
      <TableSource source={ownChips} hint={t("ui.studies.chips_hint")} />
      <div class="controls">
        <Choice {...bind(view, "group")} label={t("label.group")} options={choices.groups} main />
        <ColourField
          {...bind(view, "colour")}
          label={t("ui.studies.synthesise")}
          hex={swatch.result?.hex}
          error={errorIn(report, "colour")}
        />
      </div>
      <Status of={report} />
      <Result of={report} class="columns">
        {({ shares, errors, components, synthesis, notes }) => (
          <>
            <Figure main of={components} />
            <Figure of={synthesis}>
              <a href={linkBack("spectra", { basis: upload ? "own" : "derived" })}>
                {t("ui.studies.use_basis")}
              </a>
            </Figure>
            <Table of={shares} />
            <Table of={errors}>
              <Notes notes={notes} />
            </Table>
          </>
        )}
      </Result>
    </>
  );
}
