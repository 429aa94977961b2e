import { t } from "../strings/index.js";

/** One colour. A corner mark says that the screen cannot show it truly. */
/** @param {{of: SwatchData}} props */
export const Swatch = ({ of: { hex, in_gamut } }) => (
  <span
    class={in_gamut ? "swatch" : "swatch outside"}
    style={{ backgroundColor: hex }}
    role="img"
    aria-label={in_gamut ? hex : `${hex} ${t("series.outside_srgb")}`}
    title={in_gamut ? hex : t("note.outside_srgb")}
  />
);

/** Colours edge to edge, on neutral grey. */
/** @param {{of: SwatchData[], captions?: string[], size?: "tiny" | "small" | "large"}} props */
export const Swatches = ({ of: swatches, captions = [], size }) => (
  <div class={`mount ${size ?? ""}`}>
    {swatches.map((swatch, index) => (
      <div key={index}>
        <Swatch of={swatch} />
        {captions[index] && <span class="caption">{captions[index]}</span>}
      </div>
    ))}
  </div>
);
