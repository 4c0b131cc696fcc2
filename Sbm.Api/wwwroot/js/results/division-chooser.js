// Chooses between the communities and the levels of groups, and asks for a number of communities.
import { fill, h } from "../ui/dom.js";
import { check, choice, field } from "../ui/fields.js";
import { count } from "../ui/words.js";
import { canHaveCommunities, communityLevel, levelsOf } from "./division.js";

/** @import { Communities, CommunityOverview } from "../types.js" */
/** @import { Child } from "../ui/dom.js" */
/** @import { Choices, Choose } from "./choices.js" */
/** @import { ResultData } from "./result-data.js" */

/**
 * @param {ResultData} data
 * @param {Choices} shown It changes as the user chooses.
 * @param {Choose} choose
 */
export function divisionChooser({ result }, shown, choose) {
  const levels = levelsOf(result);
  const communityLabel = h("span");
  /** @type {[number, ...Child[]][]} */
  const options = levels.map(({ level }) =>
    [level, count(result.groupCounts[level - 1], "group"), levels.length > 1 && h("small", {}, ` (level ${level})`)]);
  if (canHaveCommunities(result)) options.splice(result.leadsWithCommunities ? 0 : options.length, 0, [communityLevel, communityLabel]);
  const tabs = choice({ legend: "Show", look: "tabs", options, chosen: shown.level, onChoose: (level) => choose({ level, group: null }) });

  const input = h("input", { type: "number", min: 1, placeholder: "Automatic" });
  /** @param {Event} event */
  const divide = (event) => {
    event.preventDefault();
    choose({ level: communityLevel, count: input.value === "" ? null : Number(input.value), group: null });
  };
  const number = field("Number of communities", input);
  number.classList.add("inline");
  const finding = h("div", { role: "status" });
  const restore = () => check(tabs, String(shown.level));

  return {
    element: h("section", { class: "card stack tight divisions", "aria-label": "Communities or groups" },
      h("div", { class: "row apart" },
        tabs,
        canHaveCommunities(result) && h("form", { class: "row", onsubmit: divide }, number, h("button", {}, "Divide"))),
      finding),

    restore,

    /** @param {Communities | null} communities The ones that are shown or one click away, if they have been found. */
    update(communities) {
      fill(communityLabel, labelOf(communities ?? result.communities));
      restore();
      if (document.activeElement !== input) input.value = String(shown.count ?? "");
      // The result's own summary has told of the communities that it leads with.
      const isNews = shown.level === communityLevel && (shown.count !== null || !result.leadsWithCommunities);
      fill(finding, isNews && communities && h("p", { class: communities.supported ? "small" : "notice" }, communities.summary));
    },
  };
}

/**
 * It counts as the headline does, with the small separate parts of the network apart.
 * @param {CommunityOverview} [known]
 */
function labelOf(known) {
  if (!known) return "Communities";
  const note = known.smallPartCount > 0 ? `+ ${count(known.smallPartCount, "small part")}` : !known.supported && known.count > 1 && "(weak)";
  return [count(known.count - known.smallPartCount, "community"), note && h("small", {}, ` ${note}`)];
}
