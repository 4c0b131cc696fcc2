// This result beside another of the user's: another year, condition or seed.
import { address, get } from "../service/api.js";
import { card, fill, h } from "../ui/dom.js";
import { field, select } from "../ui/fields.js";
import { attempt } from "../ui/notices.js";
import { moment } from "../ui/words.js";
import { moverTable } from "./movers.js";
import { saveFile } from "./saving.js";

/** @import { Job, Mover, Network } from "../types.js" */
/** @import { Division } from "./division.js" */
/** @import { ResultData } from "./result-data.js" */

const mostOffered = 100;

/**
 * @param {ResultData} data
 * @param {() => Division} shown
 */
export function agreementCard({ job, network }, shown) {
  const errors = h("div");
  const outcome = h("div", { class: "stack tight", tabindex: -1 });
  const form = h("div", { class: "stack tight" },
    h("p", {}, "Nodes are matched by their names. You learn who changed group, and whether that is more than noise."),
    h("div", { class: "row" }, h("button", { type: "button", onclick: attempt(errors, offerOthers) }, "Choose another result")));

  async function offerOthers() {
    /** @type {[{items: Job[]}, {items: Network[]}]} */
    const [jobs, networks] = await Promise.all([get("jobs", { status: "succeeded", limit: mostOffered }), get("networks", { limit: mostOffered })]);
    const names = new Map(networks.items.map(({ id, name }) => [id, name]));
    /** @param {Job} other A long seed is no ordinary number, and only JSON can write it. */
    const described = ({ kind, networkId, options, createdAt }) =>
      `${names.get(networkId) ?? "An earlier network"}: ${kind}, seed ${JSON.stringify(options.seed)}, ${moment(createdAt)}`;
    const others = select("with", jobs.items.filter(({ id }) => id !== job.id).map((other) => [other.id, described(other)]));
    fill(form, others.length === 0 ? h("p", {}, "You have no other result yet. Fit another network, or this one with another seed.") : [
      field("The other result", others),
      h("div", { class: "row" }, h("button", { type: "button", onclick: attempt(errors, () => compare(others.value)) }, "Set them side by side")),
    ]);
    others.focus();
  }

  /** @param {string} other */
  async function compare(other) {
    const [route, query] = [`jobs/${job.id}/agreement`, { ...shown().query, with: other }];
    const subject = shown().isOfCommunities ? "The communities" : `The groups of level ${shown().level}`;
    /** @type {{summary: string, movers: Mover[]}} */
    const { summary, movers } = await get(route, query);
    const save = attempt(errors, () => saveFile(network, "movers.csv", address(route, { ...query, format: "csv" })));
    fill(outcome,
      h("p", {}, `${subject} were compared. ${summary}`),
      moverTable("Who changed, under the other result's numbers", movers),
      movers.length > 0 && h("div", { class: "row" }, h("button", { type: "button", onclick: save }, "Save those who changed")));
    outcome.focus();
  }

  return card("How does it differ from another result?", form, outcome, errors);
}
