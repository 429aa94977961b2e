import { linkBack } from "../state/address.js";
import { t } from "../strings/index.js";

/** Links that take a Munsell colour to the other views. @param {{colour: string, atlas?: boolean}} props */
export const SendTo = ({ colour, atlas }) => (
  <div class="row send">
    <a class="button" href={linkBack("compare", { a: colour })}>
      {t("ui.send.standard")}
    </a>
    <a class="button" href={linkBack("compare", { b: colour })}>
      {t("ui.send.sample")}
    </a>
    <a class="button" href={linkBack("spectra", { colours: colour, focus: "0" })}>
      {t("ui.send.spectra")}
    </a>
    {atlas && (
      <a class="button" href={linkBack("atlas", { colour, hue: "", value: "" })}>
        {t("ui.view.atlas")}
      </a>
    )}
  </div>
);
