// Morphs a list of counters through each of the steps, and clicks them all in between.
const buttons = () => [...document.querySelectorAll("button")];
const idOf = (button) => button.parentElement.id;
const outermost = () => buttons().filter((button) => /^[a-d]$/.test(idOf(button)) && !button.closest("slot"));

function faultIn(labels) {
  const shown = buttons().map((button) => button.textContent.split(":")[0]);
  const effects = trace.reduce((sum, line) => sum + (line.startsWith("effect") ? 1 : -1), 0);
  if (document.querySelector("turbo-stream, [data-react-status=pending]")) return "the page is still changing";
  if (String(shown) !== String(labels)) return `the page shows ${shown}`;
  if (effects !== shown.length) return `${effects} effects are alive`;
  return errors[0];
}

async function faultAfterMorph({ html, labels }) {
  const clicked = outermost().map(idOf);
  for (const button of buttons()) button.click();
  Turbo.renderStreamMessage(
    `<turbo-stream action="update" method="morph" target="list"><template>${html}</template></turbo-stream>`,
  );
  for (const deadline = Date.now() + 10_000; faultIn(labels) && Date.now() < deadline; ) {
    await new Promise((resume) => setTimeout(resume));
  }
  const reset = outermost().find((button) => clicked.includes(idOf(button)) && button.textContent.endsWith(": 0"));
  return faultIn(labels) ?? (reset && `${idOf(reset)} has lost its state`);
}

window.faultAfter = async (steps) => {
  const list = document.getElementById("list");
  list.replaceChildren();
  for (const step of steps) {
    const before = list.innerHTML;
    const fault = await faultAfterMorph(step);
    if (fault) return `${fault}, after\n${before}\nbecame\n${step.html}`;
  }
};
