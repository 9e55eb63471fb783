// The index page: a list of games, and their totals by deck and by player.

import { byId, counted, extent, fill, html, offerThemes, percent, styled, svg } from "./dom.js";
/** @import { Entry, Group, Index } from "./data.js" */
/** @import { Child } from "./dom.js" */

/** @type {Index} */
const index = JSON.parse(byId("data").textContent ?? "");

/** A long table shows this many rows until it is asked for the rest. */
const FIRST_ROWS = 25;

/**
 * @template Row
 * @typedef {object} Column
 * @property {string} title
 * @property {(row: Row) => Child} cell
 * @property {(row: Row) => string | number | null} [rank] What it sorts by.
 * @property {boolean} [isNumber]
 */

/**
 * @template Row
 * @param {string} title
 * @param {(row: Row) => number | null} rank
 * @returns {Column<Row>}
 */
function numberColumn(title, rank, places = 0) {
  return { title, rank, isNumber: true, cell: (row) => rank(row)?.toFixed(places) ?? "–" };
}

/**
 * A table whose headings sort it. Returns the function that gives it rows.
 * @template Row
 * @param {string} id
 * @param {Column<Row>[]} columns
 */
function sortableTable(id, columns) {
  const [body, more] = [html("tbody", ""), html("button", "more")];
  const state = { rows: /** @type {Row[]} */ ([]), most: FIRST_ROWS, column: -1, way: 1 };
  const compare = (/** @type {Row} */ one, /** @type {Row} */ other) => {
    const [a, b] = [one, other].map((row) => columns[state.column]?.rank?.(row) ?? null);
    if (a === null || b === null) return Number(a === null) - Number(b === null);
    return state.way * (typeof a === "number" ? a - Number(b) : a.localeCompare(String(b), "en", { numeric: true }));
  };
  const draw = () => {
    const line = (/** @type {Row} */ row) =>
      html("tr", "", ...columns.map(({ cell, isNumber }) => html("td", isNumber ? "number" : "", cell(row))));
    fill(body, state.rows.toSorted(compare).slice(0, state.most).map(line));
    headings.forEach(
      (heading, at) => (heading.ariaSort = at !== state.column ? null : state.way > 0 ? "ascending" : "descending"),
    );
    more.textContent = `Show all ${state.rows.length}`;
    more.hidden = state.rows.length <= state.most;
  };
  const headings = columns.map(({ title, rank, isNumber }, at) => {
    const button = html("button", "", title);
    button.addEventListener("click", () => {
      [state.column, state.way] = [at, at === state.column ? -state.way : isNumber ? -1 : 1];
      draw();
    });
    return html("th", { scope: "col", class: isNumber && "number" }, rank ? button : title);
  });
  more.addEventListener("click", () => {
    state.most = Infinity;
    draw();
  });
  byId(id).append(html("div", "wide", html("table", "", html("thead", "", html("tr", "", ...headings)), body)), more);
  return (/** @type {Row[]} */ rows) => {
    state.rows = rows;
    draw();
  };
}

/**
 * @param {Entry} entry
 * @param {string} text
 */
function gameLink(entry, text) {
  return html("a", { href: `./${entry.path.map(encodeURIComponent).join("/")}` }, text);
}

/** @param {Entry} entry */
function sparkline({ chances, players, home }) {
  const points = chances.map((chance, at) => `${(120 * at) / Math.max(1, chances.length - 1)},${29 - 28 * chance}`);
  const even = 29 - 28 / players.length;
  return svg(
    "svg",
    { class: "spark", viewBox: "0 0 120 30", role: "img" },
    svg("title", {}, `Win probability of ${players[home]}, turn by turn`),
    svg("polygon", { points: `0,${even} ${points.join(" ")} 120,${even}` }),
    svg("polyline", { points: points.join(" ") }),
  );
}

/** @param {Group} group */
function winRate({ winRate, interval }) {
  if (winRate === null || !interval) return "–";
  const [low, high] = interval;
  const range = styled(html("i", "range"), { left: extent(low), width: extent(high - low) });
  const scale = html("span", "scale", range, styled(html("i", "dot"), { left: extent(winRate) }));
  return html(
    "span",
    "rate",
    html("b", "", percent(winRate)),
    scale,
    html("span", "muted", `${Math.round(low * 100)}–${percent(high)}`),
  );
}

/** @param {Group} group */
function groupName({ name, rankings }) {
  const list = (/** @type {Group["rankings"][number]} */ [title, cards]) =>
    html("p", "", html("b", "", `${title}: `), cards);
  return rankings.length > 0 ? html("details", "", html("summary", "", name), ...rankings.map(list)) : name;
}

/**
 * @param {string} id
 * @param {string} title
 * @param {Group[]} groups
 */
function showGroups(id, title, groups) {
  /** @type {Column<Group>[]} */
  const columns = [
    { title, cell: groupName, rank: (group) => group.name },
    numberColumn("Games", (group) => group.games),
    { title: "Wins, with 95% range", cell: winRate, rank: (group) => group.winRate },
    { title: "On the play", cell: (group) => group.onPlay, isNumber: true },
    { title: "On the draw", cell: (group) => group.onDraw, isNumber: true },
    ...index.averaged.map((heading, at) => numberColumn(heading, (/** @type {Group} */ group) => group.means[at], 2)),
  ];
  sortableTable(id, columns)(groups);
  byId(id).hidden = groups.length === 0;
}

function showGames() {
  /** @type {Column<Entry>[]} */
  const columns = [
    {
      title: "Game",
      cell: (entry) => html("div", "", gameLink(entry, entry.players.join(" vs ")), html("p", "muted", entry.file)),
      rank: (entry) => entry.file,
    },
    { title: "Win probability", cell: sparkline },
    { title: "Result", cell: (entry) => entry.result, rank: (entry) => entry.result },
    { title: "Decks", cell: (entry) => entry.decks.join(" vs "), rank: (entry) => entry.decks.join() },
    { title: "Format", cell: (entry) => entry.type, rank: (entry) => entry.type },
    numberColumn("Turns", (entry) => entry.turns),
    numberColumn("Critical turn", (entry) => entry.criticalTurn),
    numberColumn("Likely mistakes", (entry) => entry.mistakes),
  ];
  const show = sortableTable("games", columns);
  const filter = /** @type {HTMLInputElement} */ (byId("filter"));
  const fits = (/** @type {Entry} */ { file, type, result, players, decks }) =>
    [file, type, result, ...players, ...decks].join("\n").toLowerCase().includes(filter.value.trim().toLowerCase());
  filter.addEventListener("input", () => show(index.games.filter(fits)));
  show(index.games);
}

byId("title").textContent = counted(index.games.length, "game");
showGames();
showGroups("decks", "Deck", index.decks);
showGroups("players", "Player", index.players);
fill(
  byId("outlier-list"),
  index.outliers.map(({ game, text }) =>
    html("li", "", gameLink(index.games[game], index.games[game].file), `: ${text}`),
  ),
);
byId("outliers").hidden = index.outliers.length === 0;
offerThemes();
