// The router. Each view has an address behind the #, so that it survives a reload and can be passed on.
import { helpView } from "./help.js";
import { historyView } from "./history.js";
import { jobView } from "./jobs/job-view.js";
import { homeView } from "./networks/home-view.js";
import { forgetReading } from "./networks/kept-reading.js";
import { networkView } from "./networks/network-view.js";
import { readingView } from "./networks/reading-view.js";
import { offerToForgetKey } from "./service/key.js";
import { h, heading } from "./ui/dom.js";
import { errorNotice } from "./ui/notices.js";

/** @import { Route } from "./types.js" */

/** @type {[RegExp, (route: Route) => Promise<HTMLElement>][]} */
const views = [
  [/^\/?$/, homeView],
  [/^\/reading$/, readingView],
  [/^\/history$/, historyView],
  [/^\/help$/, helpView],
  [/^\/networks\/([\w-]+)$/, networkView],
  [/^\/jobs\/([\w-]+)$/, jobView],
];

const main = /** @type {HTMLElement} */ (document.querySelector("main"));
let visit = new AbortController();

async function navigate() {
  visit.abort();
  visit = new AbortController();
  const { signal } = visit;
  const [path, query] = location.hash.slice(1).split("?");

  /** @param {HTMLElement} view */
  const show = (view) => {
    if (signal.aborted) return;
    main.ariaBusy = null;
    main.replaceChildren(view);
    const title = view.querySelector("h1");
    document.title = `${title?.textContent} · Sbm`;
    title?.focus({ preventScroll: true });
    scrollTo(0, 0);
  };
  /** @param {unknown} error */
  const fail = (error) => show(failureView(error));

  main.ariaBusy = "true";
  const [pattern, view] = views.find(([candidate]) => candidate.test(path)) ?? [];
  if (pattern && view) {
    await view({ id: pattern.exec(path)?.[1] ?? "", query: new URLSearchParams(query), signal, show, fail }).then(show, fail);
  } else {
    fail(new Error("There is nothing at this address."));
  }
}

/** @param {unknown} error */
function failureView(error) {
  return h("div", { class: "stack narrow" },
    heading("This cannot be shown"),
    errorNotice(error),
    h("div", { class: "row" },
      h("button", { type: "button", class: "primary", onclick: navigate }, "Try again"),
      h("a", { class: "button", href: "#/history" }, "See your networks and jobs")));
}

offerToForgetKey(forgetReading);
addEventListener("hashchange", navigate);
navigate();
