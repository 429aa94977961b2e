// Works the three main views in a frame, and reports what they showed.
const frame = Object.assign(document.createElement("iframe"), { width: 1100, height: 800 });
frame.src = "./#/compare";
document.body.append(frame);

async function found(selector) {
  for (;;) {
    const problem = frame.contentDocument?.querySelector(".notice.problem");
    if (problem) throw new Error(problem.textContent);
    const element = frame.contentDocument?.querySelector(selector);
    if (element) return element;
    await new Promise((resolve) => setTimeout(resolve, 100));
  }
}

async function type(name, text) {
  const input = await found(`[name=${name}]`);
  input.value = text;
  input.dispatchEvent(new Event("input"));
  await new Promise((resolve) => setTimeout(resolve, 100));
}

const report = { browser: navigator.userAgent, problem: null };
try {
  await type("a", "lab(50 2.6772 -79.7751)");
  await type("b", "lab(50 0 -82.7485)");
  report.ciede2000 = (await found("[data-live] [data-formula=ciede2000] output")).textContent;

  frame.contentWindow.location.hash = "#/grids?value=7";
  const grid = await found("[data-live] [data-figure=grid-corrected-v7] [aria-label=dot]");
  report.chips = grid.children.length;

  frame.contentWindow.location.hash = "#/spectra";
  await type("c0", "5PB 5/8");
  const light = await found("[data-live][aria-busy=false] [data-figure=reflected-A]");
  report.underA = light.nextElementSibling.querySelector("td").textContent;
} catch (error) {
  report.problem = String(error);
}
fetch(`report?${encodeURIComponent(JSON.stringify(report))}`);
