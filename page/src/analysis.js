// The engine's numbers for one player at a step: the dimensions with their terms, and the statistics.

import { withCards } from "./cards.js";
import { classes, direction, extent, html, percent, signed, styled } from "./dom.js";
import { game, tables } from "./game.js";
/** @import { Dimension, Reading, Step, Term, Tone } from "./data.js" */

/** @type {Record<Tone, string>} */
const TONE_SIGNS = { great: "★ ", good: "✓ ", neutral: "", fair: "~ ", bad: "! " };

/**
 * @param {string} before
 * @param {string} after
 * @param {number} change
 */
function beforeAndAfter(before, after, change) {
  const way = before === after ? "level" : direction(change);
  return [
    html("span", "before", before),
    html("span", { class: `arrow ${way}`, role: "img", "aria-label": way }, { up: "▲", down: "▼", level: "=" }[way]),
    html("b", "after", after),
  ];
}

/**
 * A bar from 0 to the value, and a tick where the value was.
 * @param {number} before
 * @param {number} after
 */
function gauge(before, after) {
  const place = (/** @type {number} */ value) => extent((value + 1) / 2);
  const bar = styled(html("i", `bar ${direction(after)}`), {
    left: place(Math.min(0, after)),
    width: extent(Math.abs(after) / 2),
  });
  return html("span", "gauge", bar, before !== after && styled(html("i", "tick"), { left: place(before) }));
}

/**
 * @param {Term} term
 * @param {Term | undefined} old
 */
function termRows([name, you, opponents, yourCards, theirCards], old) {
  const figure = (/** @type {number} */ now, /** @type {number} */ was) =>
    html(
      "td",
      "",
      was !== now && html("span", "muted", `${was} → `),
      html(was === now ? "span" : "b", "", String(now)),
    );
  const cards = (/** @type {string} */ whose, /** @type {number[]} */ words) =>
    words.length > 0 && html("p", "", `${whose}: `, ...withCards(words.map((word) => game.words[word]).join(", ")));
  const title = html("th", { scope: "row" }, game.words[name].replaceAll("_", " "));
  return [
    html("tr", "", title, figure(you, old?.[1] ?? 0), figure(opponents, old?.[2] ?? 0)),
    yourCards.length + theirCards.length > 0 &&
      html("tr", "whose", html("td", { colspan: 3 }, cards("Own", yourCards), cards("Opposing", theirCards))),
  ];
}

/**
 * @param {Dimension} before
 * @param {Dimension} after
 */
function termTable(before, [, raw, cap, terms]) {
  const rows = terms.flatMap((term) => {
    const old = before[3].find(([name]) => name === term[0]);
    return term[1] || term[2] || old?.[1] || old?.[2] ? termRows(term, old) : [];
  });
  if (rows.length === 0) return [html("p", "muted", "Every term is 0.")];
  const headings = ["term", "own", game.players.length > 2 ? "opponents' mean" : "opponent"];
  return [
    html("table", "", html("tr", "", ...headings.map((text) => html("th", { scope: "col" }, text))), ...rows),
    html("p", "muted", `A lead of ${signed(raw, 2)}, on a scale of ±${cap}.`),
  ];
}

/**
 * Terms are drawn only for the dimensions that are open.
 * @param {Step} step
 * @param {number} seat
 * @param {Map<string, boolean>} opened
 */
export function drawDimensions(step, seat, opened) {
  const [was, is] = [tables[step.before][seat], tables[step.after][seat]];
  const rows = game.dimensions.map(({ name, title, summary }, column) => {
    const [before, after] = [was.dimensions[column], is.dimensions[column]];
    const figures = beforeAndAfter(signed(before[0], 2), signed(after[0], 2), after[0] - before[0]);
    const key = `dimension-${name}`;
    return html(
      "details",
      { "data-key": key, "data-figure": name },
      html(
        "summary",
        "figures",
        html("span", { class: "title", title }, title),
        gauge(before[0], after[0]),
        ...figures,
      ),
      opened.get(key) && html("div", "terms", html("p", "muted", summary), ...termTable(before, after)),
    );
  });
  const chances = beforeAndAfter(percent(was.chance), percent(is.chance), is.chance - was.chance);
  return [
    html(
      "div",
      { class: "figures total", "data-figure": "win_probability" },
      html("span", "title", "Win probability"),
      ...chances,
    ),
    ...rows,
  ];
}

/** @param {Reading} reading */
function ratedText({ text = "", by, rating, tone = "neutral" }) {
  const pill =
    rating && html("span", { class: classes("pill", tone), title: by }, TONE_SIGNS[tone] + rating.replaceAll("_", " "));
  return html("div", "rated", text && html("span", "", ...withCards(text)), pill);
}

/** @param {number[]} numbers */
export function drawReadings(numbers = []) {
  const rows = numbers.flatMap((number) => {
    const reading = game.readings[number];
    const cards = reading.cards && [...new Set(reading.cards)].map((card) => game.readings[card]);
    if (!cards) return [html("dt", "", reading.title), html("dd", "", ratedText(reading))];
    const by = cards.find((card) => card.by && card.by !== reading.title)?.by;
    return [
      html("dt", "list", reading.title, by && html("small", "", `${by.toLowerCase()}, whole game`)),
      html("dd", "list", ...cards.map(ratedText)),
    ];
  });
  return [rows.length > 0 ? html("dl", "", ...rows) : html("p", "muted", "Nothing to show.")];
}
