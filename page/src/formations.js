// The formations on the table, each as a small graph.

import { withCards } from "./cards.js";
import { alike, classes, html, svg } from "./dom.js";
import { game, playerName, seatsFrom, tables } from "./game.js";
/** @import { Formation, Graph, Step } from "./data.js" */

const GRAPH = { width: 300, box: 34, gap: 26, margin: 18, widest: 190, letter: 5.9 };

/**
 * Each node goes in the row below the last that feeds it, and a full row spills into the next.
 * @param {Graph} graph
 */
function layOut({ labels: nodes, edges }) {
  const depths = nodes.map(() => 0);
  for (let round = 0; round < nodes.length; round++) {
    for (const { from, to, closesLoop } of edges) if (!closesLoop) depths[to] = Math.max(depths[to], depths[from] + 1);
  }
  const ordered = nodes.map((_, node) => node).sort((one, other) => depths[one] - depths[other]);
  const rows = alike(ordered, (node) => depths[node]).flatMap((row) =>
    alike(row, (node) => Math.floor(row.indexOf(node) / 3)),
  );
  return nodes.map((_, node) => {
    const depth = rows.findIndex((row) => row.includes(node));
    const room = (GRAPH.width - 2 * GRAPH.margin) / rows[depth].length;
    const x = GRAPH.margin + room * (rows[depth].indexOf(node) + 0.5);
    return { x, y: 2 + depth * (GRAPH.box + GRAPH.gap), width: Math.min(room - 6, GRAPH.widest) };
  });
}

/** @param {Formation} formation */
function drawGraph(formation) {
  const graph = game.graphs[formation.graph];
  const boxes = layOut(graph);
  const arrows = graph.edges.flatMap(({ from, to, kind, closesLoop }) => {
    const [start, end] = [boxes[from], boxes[to]];
    const isLive = formation.cards[from] && formation.cards[to];
    const line = (/** @type {string} */ d) =>
      svg(
        "path",
        { d, class: classes("edge", !isLive && "absent"), "marker-end": "url(#arrow)" },
        svg("title", {}, kind),
      );
    // An edge that is not to the next row goes round the side: back on the right, onward on the left.
    if (end.y - start.y !== GRAPH.box + GRAPH.gap) {
      const [side, rim] = closesLoop ? [1, GRAPH.width] : [-1, 0];
      const [y1, y2] = [start.y + GRAPH.box * 0.6, end.y + GRAPH.box * 0.4];
      return [
        line(
          `M${start.x + (side * start.width) / 2} ${y1}C${rim} ${y1} ${rim} ${y2} ${end.x + (side * end.width) / 2} ${y2}`,
        ),
      ];
    }
    const [x1, x2] = [start.x + (end.x - start.x) / 4, end.x - (end.x - start.x) / 4];
    const label = svg("text", { class: "edge-name", x: (x1 + x2) / 2, y: end.y - GRAPH.gap / 2 }, kind);
    return [line(`M${x1} ${start.y + GRAPH.box}L${x2} ${end.y}`), label];
  });
  const nodes = graph.labels.map((label, node) => {
    const cards = formation.cards[node];
    const { x, y, width } = boxes[node];
    const most = Math.floor((width - 6) / GRAPH.letter);
    const cut = (/** @type {string} */ text) => (text.length > most ? `${text.slice(0, most - 1)}…` : text);
    const filling = cards ? cards.join(", ") || "made on the way" : "missing";
    return svg(
      "g",
      { class: classes("node", !cards && "absent") },
      svg("title", {}, `${label}: ${filling}`),
      svg("rect", { x: x - width / 2, y, width, height: GRAPH.box, rx: 6 }),
      svg("text", { class: "role", x, y: y + 13 }, cut(label)),
      svg("text", { x, y: y + 27 }, cut(filling)),
    );
  });
  const height = Math.max(0, ...boxes.map(({ y }) => y)) + GRAPH.box + 2;
  return svg(
    "svg",
    {
      class: "graph",
      role: "img",
      "aria-label": `${graph.name}: ${graph.labels.join(", ")}`,
      viewBox: `0 0 ${GRAPH.width} ${height}`,
    },
    ...arrows,
    ...nodes,
  );
}

/**
 * Every player's, and those of `first` first.
 * @param {Step} step
 * @param {number} first
 */
export function drawFormations(step, first) {
  const blocks = seatsFrom(first).flatMap((seat) =>
    tables[step.after][seat].formations.map((index) => {
      const formation = game.formations[index];
      const { name, summary } = game.graphs[formation.graph];
      const isComplete = formation.gaps.length === 0;
      const verdict = html("span", classes("pill", formation.lethal ? "bad" : isComplete && "good"), formation.verdict);
      const cards = [...new Set(formation.cards.flatMap((names) => names ?? []))];
      return html(
        "details",
        { class: "formation", "data-key": `formation-${seat}-${name}`, open: isComplete },
        html("summary", "", html("b", "", name), playerName(seat), verdict),
        html("p", "muted", summary),
        drawGraph(formation),
        html("p", "", ...withCards(cards.join(", "))),
        ...formation.gaps.map((gap) => html("p", "", html("b", "", "Missing: "), ...withCards(gap))),
        formation.output && html("p", "", html("b", "", "Gives: "), formation.output),
      );
    }),
  );
  return blocks.length > 0 ? blocks : [html("p", "muted", "None in play.")];
}
