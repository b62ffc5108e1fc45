// PlayerTest puts this into a report. It moves the slider to each time, and notes what the player draws and where.
const errors = [];
addEventListener("error", (event) => errors.push(event.message));

function probe(times) {
  const byId = (id) => document.getElementById(id);
  const mark = (element, text, x, y) => {
    const at = new DOMPoint(x, y).matrixTransform(byId("moving").getCTM().inverse().multiply(element.getCTM()));
    return { text, x: at.x, y: at.y };
  };
  const number = (element, name) => Number(element.getAttribute(name));
  const texts = () => [...document.querySelectorAll("#moving text")]
    .map((text) => mark(text, text.textContent, number(text, "x"), number(text, "y") - 0.36 * number(text, "font-size")));
  // Straight lines only, which is all of an arm but its fork: a circle looks the same however it is turned.
  const corners = () => [...document.querySelectorAll("#moving path")]
    .flatMap((path) => (/^M[^C]*$/.test(path.getAttribute("d")) || path.parentNode.id === "moving"
      ? [...path.getAttribute("d").matchAll(/[ML](-?[\d.]+) (-?[\d.]+)/g)].map(([, x, y]) => mark(path, "", Number(x), Number(y)))
      : []));

  const seen = { moments: [], captions: [], buttons: [], errors };
  for (const time of times) {
    byId("time").value = time;
    byId("time").dispatchEvent(new Event("input"));
    seen.moments.push([...texts(), ...corners()]);
    seen.captions.push(byId("caption").textContent);
  }
  for (let click = 0; click < 2; click++) {
    byId("play").click();
    seen.buttons.push(byId("play").textContent);
  }
  document.body.dataset.probed = encodeURIComponent(JSON.stringify(seen));
}
