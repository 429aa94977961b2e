// Works the three main views, Batch, the solid and a lesson in a frame, and reports what they showed.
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

/** Waits until an element passes a test. */
async function until(selector, test) {
  while (!test(await found(selector))) await new Promise((resolve) => setTimeout(resolve, 100));
  return found(selector);
}

async function correctATable() {
  const transfer = new frame.contentWindow.DataTransfer();
  const table = "name,L,a,b\nTile,51.25,10.5,-20.5\n";
  transfer.items.add(new frame.contentWindow.File([table], "tiles.csv"));
  const input = await found("[data-view=batch] .drop input[type=file]");
  input.files = transfer.files;
  input.dispatchEvent(new Event("change"));
  const before = (await found("[data-live] .rows tbody tr")).textContent;
  (await found(".reading-line[aria-expanded=false]")).click();
  const role = await found("[aria-label='Role of column 3']");
  role.value = "lab.b";
  role.dispatchEvent(new Event("change"));
  const row = await until("[data-live] .rows tbody tr", (each) => each.textContent !== before);
  return [...row.cells].map((cell) => cell.textContent).join(" ");
}

function countColours(canvas) {
  if (!canvas.width) return 0;
  const { data } = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
  return new Set(new Uint32Array(data.buffer)).size;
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

  frame.contentWindow.location.hash = "#/batch";
  report.corrected = await correctATable();

  frame.contentWindow.location.hash = "#/grids?part=solid";
  const solid = await until(".solid canvas", (canvas) => countColours(canvas) > 1);
  report.solidColours = countColours(solid);

  frame.contentWindow.location.hash = "#/lessons?lesson=2";
  const first = (await until(".lesson-bar h1", (title) => title.textContent)).textContent;
  await found(".lesson-stage [data-live]");
  (await found("[rel=next]")).click();
  const second = await until(".lesson-bar h1", (title) => title.textContent !== first);
  report.steps = [first, second.textContent];
} catch (error) {
  report.problem = String(error);
}
fetch(`report?${encodeURIComponent(JSON.stringify(report))}`);
