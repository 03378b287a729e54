
// Shows the values of the point nearest to the pointer or finger. Places are thousandths of the frame.
const tip = document.body.appendChild(document.createElement("div"));
const ring = document.body.appendChild(document.createElement("div"));
tip.id = "tip";
ring.id = "ring";
const REACH = 36;

function hide() {
  tip.hidden = ring.hidden = true;
}

function nearest(readings, frame, event) {
  let best = null;
  for (const [name, points] of readings.series) {
    for (const [across, up, x, y] of points) {
      const left = frame.left + (frame.width * across) / 1000;
      const top = frame.bottom - (frame.height * up) / 1000;
      const distance = Math.hypot(left - event.clientX, top - event.clientY);
      if (distance < (best ? best.distance : REACH)) {
        best = { distance, left, top, lines: [name, `${readings.x} = ${x}`, `${readings.y} = ${y}`] };
      }
    }
  }
  return best;
}

function place(element, left, top) {
  element.style.left = `${left + scrollX}px`;
  element.style.top = `${top + scrollY}px`;
}

function show(point) {
  tip.replaceChildren(
    ...point.lines.map((textContent) => Object.assign(document.createElement("div"), { textContent })));
  tip.hidden = ring.hidden = false;
  place(tip, 0, 0);
  const rightmost = document.documentElement.clientWidth - tip.offsetWidth - 6;
  const above = point.top - tip.offsetHeight - 14;
  place(tip, Math.max(6, Math.min(point.left - tip.offsetWidth / 2, rightmost)), above < 0 ? point.top + 14 : above);
  place(ring, point.left, point.top);
}

hide();
addEventListener("resize", hide);
document.addEventListener("pointerdown", hide, true);
for (const figure of document.querySelectorAll("figure")) {
  const readings = JSON.parse(figure.querySelector("script").textContent);
  const svg = figure.querySelector("svg");
  const follow = (event) => {
    const point = nearest(readings, svg.querySelector(".frame").getBoundingClientRect(), event);
    point ? show(point) : hide();
  };
  svg.addEventListener("pointermove", follow);
  svg.addEventListener("pointerdown", follow);
  svg.addEventListener("pointerleave", (event) => event.pointerType === "touch" || hide());
}
