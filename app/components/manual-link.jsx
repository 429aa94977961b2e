/** A link to the manual. It opens in a tab of its own, since leaving the page would drop its files. */
/** @param {{page: string, label: string}} props */
export function ManualLink({ page, label }) {
  return (
    <a href={`docs/${page}`} target="_blank" rel="noopener">
      {label}
    </a>
  );
}
