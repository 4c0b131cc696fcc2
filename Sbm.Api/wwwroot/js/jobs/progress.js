// A running job: how far it is, the falling description length, and the ways to end it.
import { post } from "../service/api.js";
import { facts, fill, h } from "../ui/dom.js";
import { attempt } from "../ui/notices.js";
import { bits, duration } from "../ui/words.js";

/** @import { Job } from "../types.js" */

const mostPoints = 600;

/** @param {Job} job */
export function progressPanel(job) {
  const phase = h("h2", { "aria-live": "polite" });
  const bar = h("progress", { "aria-label": "Progress" });
  const figures = h("div");
  const descent = descentChart();
  const errors = h("div");
  const cancel = attempt(errors, async () => confirm("Cancel this job? It will have no result.") && post(`jobs/${job.id}/cancel`));
  let isFinishing = false;
  const stop = attempt(errors, async () => {
    const stopping = await post(`jobs/${job.id}/stop`);
    isFinishing = true;
    update(stopping);
  });
  const finish = h("button", { type: "button", onclick: stop }, "Finish now with the best so far");

  /** @param {string} text A screen reader repeats it whenever it is set, so only a change is. */
  const announce = (text) => {
    if (phase.textContent !== text) phase.textContent = text;
  };

  /** @param {Job} latest */
  const update = ({ status, progress }) => {
    const { phase: name, fraction, bestBits, etaSeconds } = progress;
    const doing = status === "queued" ? "Waiting for a worker" : name.replace(/^./, (first) => first.toUpperCase());
    announce(isFinishing ? "Finishing with the best so far…" : doing);
    // A job that has not begun has no best so far.
    finish.disabled = isFinishing || status === "queued";
    bar.value = fraction;
    fill(figures, facts({
      "Done": `${Math.floor(100 * fraction)}%`,
      "Shortest description so far": bestBits !== null && bits(bestBits),
      "Time left": etaSeconds !== null && `about ${duration(etaSeconds)}`,
    }));
    if (bestBits !== null) descent.add(bestBits);
  };
  update(job);

  return {
    update,
    interrupted: () => announce("Lost touch with the service. Reconnecting…"),
    element: h("section", { class: "card stack" },
      phase, bar, figures, descent.element, errors,
      h("div", { class: "row" },
        finish,
        h("button", { type: "button", onclick: cancel }, "Cancel")),
      h("p", { class: "hint" }, "The job goes on if you leave. You will find it under History.")),
  };
}

/** The description length against time, scaled to what has been seen. */
function descentChart() {
  const namespace = "http://www.w3.org/2000/svg";
  const chart = document.createElementNS(namespace, "svg");
  const line = chart.appendChild(document.createElementNS(namespace, "polyline"));
  chart.setAttribute("class", "descent");
  chart.setAttribute("viewBox", "0 -5 100 110");
  chart.setAttribute("preserveAspectRatio", "none");
  chart.ariaHidden = "true";
  const caption = h("figcaption", { class: "hint" });
  const element = h("figure", { hidden: true }, chart, caption);
  /** @type {{time: number, value: number}[]} */
  let points = [];

  /** @param {number} value */
  const add = (value) => {
    if (points.length >= mostPoints) points = points.filter((_, index) => index % 2 === 0);
    points.push({ time: performance.now(), value });
    const values = points.map((point) => point.value);
    const [low, high] = [Math.min(...values), Math.max(...values)];
    const [start, elapsed] = [points[0].time, performance.now() - points[0].time];
    line.setAttribute("points", points.map((point) => `${100 * (point.time - start) / (elapsed || 1)},${100 * (high - point.value) / (high - low || 1)}`).join(" "));
    caption.textContent = `The description length over time, from ${bits(points[0].value)}. Shorter is better.`;
    element.hidden = high === low;
  };
  return { element, add };
}
