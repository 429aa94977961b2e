import { markLabel, onScreen } from "../figure/gamut.js";
import { t } from "../strings/index.js";

/** One colour. A corner mark says that the screen cannot show it truly. */
/** @param {{of: SwatchData}} props */
export function Swatch({ of: swatch }) {
  const { fill, isTrue } = onScreen(swatch);
  const label = isTrue ? swatch.hex : `${swatch.hex} ${t(markLabel())}`;
  return (
    <span
      class={isTrue ? "swatch" : "swatch outside"}
      style={{ backgroundColor: fill }}
      role="img"
      aria-label={label}
      title={label}
    />
  );
}

/** Colours edge to edge, on neutral grey. */
/** @param {{of: SwatchData[], captions?: Children[], size?: "tiny" | "small" | "large",
 *   main?: "figure" | "beside"}} props */
export const Swatches = ({ of: swatches, captions = [], size, main }) => (
  <div class={`mount ${size ?? ""}`} data-main={main}>
    {swatches.map((swatch, index) => (
      <div key={index}>
        <Swatch of={swatch} />
        {captions[index] && <span class="caption">{captions[index]}</span>}
      </div>
    ))}
  </div>
);
