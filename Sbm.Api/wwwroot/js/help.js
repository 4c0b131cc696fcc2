// What the page's words and figures mean.
import { card, h, heading } from "./ui/dom.js";

/** @type {Record<string, Record<string, string>>} */
const topics = {
  "Communities and groups": {
    "Community": "Nodes that link mostly to each other. A distinct one stands apart. One that shades into a neighbour has a partly arbitrary border. "
      + "Communities are weak if the network is described more briefly without them.",
    "Group": "Nodes that link to the rest of the network in the same way. They may link mostly to each other, as a community does, "
      + "or to the same others, as hubs, their followers, or the two sides of a pair do.",
    "Level": "Level 1 groups the nodes, level 2 groups those groups, and so on. The data decide how many there are of both.",
    "Hubs and brokers": "A hub has far more links inside its community or group than is usual there. A broker spreads its links over several.",
    "Bits": "The length of a complete description of the network. Groups take bits to write down, and save bits on the edges. "
      + "The shortest description wins, so groups are reported only where they pay for themselves. Each bit saved doubles the odds.",
    "Weights, layers and types": "If your file has them, they are used unless you turn them off. Only the order of the weights matters.",
  },
  "Which job": {
    "Fit": "One best answer, quickly. Another run may give a slightly different one.",
    "Sample": "Draws many plausible answers. A node’s certainty is the share of those draws that put it in its community or group. "
      + "Sample before you rely on where one node lies.",
    "Precision": "A sample runs until its probabilities are as exact as you ask. With ± 5 points, a stated 80% "
      + "is most likely between 70% and 90%. Half the error takes about four times as long.",
    "Compare": "Weighs three ways of treating the nodes’ numbers of edges. With degree correction, hubs and leaves can share a group.",
    "Predict": "Lists the unlinked pairs that are likeliest to be linked, and the edges that are most in doubt. It tests itself by hiding "
      + "some of your edges. Its AUC is how often a hidden edge outscores an unlinked pair, where guessing gives 0.5.",
  },
  "Figures": {
    "Network": "Nodes and links, with a disc for each community or group. After a sample each node is a pie of the groups that it was seen in.",
    "Hierarchy": "The nodes on a circle, with the tree of groups inside it. After a sample, dark bars mark doubtful nodes.",
    "Matrix": "The edges between each two groups. Communities are a dark diagonal.",
    "For a paper": "Click a community or group to name it. Under the figure, drop its title and save it as PNG or SVG. "
      + "The methods paragraph is at the foot of each result.",
  },
  "What you know of the nodes": {
    "Attributes": "Columns such as department or age, from your file or from a table that you add. They never affect the groups, "
      + "so their agreement with the groups is a finding.",
    "Agreement": "Adjusted mutual information: 1 if an attribute divides the nodes just as the groups do, and 0 if no better than chance.",
  },
};

export async function helpView() {
  return h("div", { class: "stack narrow" },
    heading("Help"),
    h("p", { class: "lead" }, "Drop a network file, check how it was read, and press “Find the groups”."),
    Object.entries(topics).map(([title, entries]) => card(title,
      h("dl", { class: "glossary" },
        Object.entries(entries).flatMap(([term, meaning]) => [h("dt", {}, term), h("dd", {}, meaning)])))));
}
