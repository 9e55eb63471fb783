// The win probabilities over the game, with its key moments.

import { alike, around, byId, extent, fill, html, percent, styled, svg } from "./dom.js";
import {
  NOTE_KINDS,
  game,
  lastStep,
  moments,
  noteSign,
  playerName,
  seatClass,
  tables,
  turnName,
  turnStarts,
} from "./game.js";

const isDuel = game.players.length === 2;
/** The most turns to number along the axis. */
const MOST_TICKS = 12;

/** @param {number} at */
const across = (at) => at / Math.max(1, lastStep);

/**
 * @param {number} at
 * @param {number} seat
 */
const chanceAt = (at, seat) => tables[game.steps[at].after][seat].chance;

/** @param {number} seat */
function pointsOf(seat) {
  return game.steps
    .map((_, at) => `${(across(at) * 1000).toFixed(1)},${(100 - chanceAt(at, seat) * 100).toFixed(1)}`)
    .join(" ");
}

/**
 * Two players share one line, filled towards whoever leads. More have a line each.
 * @param {number} home
 */
function curves(home) {
  const line = (/** @type {number} */ seat) =>
    svg("polyline", { class: `line ${seatClass(seat)}`, points: pointsOf(seat) });
  if (!isDuel) return game.players.map((_, seat) => line(seat));
  const half = (/** @type {number} */ seat, /** @type {number} */ y) =>
    svg(
      "svg",
      { y, width: 1000, height: 50, viewBox: `0 ${y} 1000 50`, class: seatClass(seat) },
      svg("polygon", { class: "area", points: `0,50 ${pointsOf(home)} 1000,50` }),
    );
  return [half(home, 0), half(1 - home, 50), svg("polyline", { class: "line duel", points: pointsOf(home) })];
}

/** A band for each turn, from the position before its first step. */
function turnBands() {
  const every = Math.ceil(turnStarts.length / MOST_TICKS);
  return turnStarts.slice(1).map((first, index) => {
    const { turn } = game.steps[first];
    const isCritical = turn === game.criticalTurn;
    const band = html(
      "div",
      isCritical ? "band critical" : "band",
      turn > 0 && turn % every === 0 && html("span", "", String(turn)),
    );
    const end = turnStarts[index + 2] ?? lastStep + 1;
    return styled(band, { left: extent(across(first - 1)), width: extent(across(end - first)) });
  });
}

/** @param {number} home */
function pins(home) {
  return alike(moments, ({ at }) => at).map((group) => {
    const { at } = group[0];
    const kinds = new Set(group.map(({ note }) => note.kind));
    const label = `${turnName(game.steps[at])}: ${group.map(({ note }) => note.text).join("; ")}`;
    const pin = html(
      "a",
      { class: "pin", href: `#${at}`, "aria-label": label, tabindex: -1 },
      ...[...kinds].map(noteSign),
    );
    const seat = isDuel ? home : (game.steps[at].player ?? game.steps[at].active ?? home);
    return styled(pin, { left: extent(across(at)), bottom: extent(chanceAt(at, seat)) });
  });
}

/** @param {number} home */
function legend(home) {
  const key = (/** @type {number} */ seat) => {
    const stroke = svg(
      "svg",
      { width: 22, height: 6 },
      svg("path", { class: `line ${seatClass(seat)}`, d: "M0 3H22" }),
    );
    return html("span", "", playerName(seat), isDuel ? (seat === home ? "above" : "below") : stroke);
  };
  const kinds = [...new Set(moments.map(({ note }) => note.kind))].sort();
  return [
    ...(isDuel ? [home, 1 - home].map(key) : game.players.map((_, seat) => key(seat))),
    ...kinds.map((kind) => html("span", "", noteSign(kind), NOTE_KINDS[kind].title.toLowerCase())),
    game.criticalTurn !== null && html("span", "", html("span", "swatch"), "critical turn"),
  ];
}

/** @param {number} home */
export function drawChart(home) {
  const even = 100 - 100 / game.players.length;
  const picture = svg(
    "svg",
    { viewBox: "0 0 1000 100", preserveAspectRatio: "none", "aria-hidden": "true" },
    svg("path", { class: "even", d: `M0 ${even}H1000` }),
    ...curves(home),
  );
  fill(byId("plot"), [
    ...turnBands(),
    picture,
    html("div", { id: "cursor" }),
    ...pins(home),
    html("div", { id: "readout", hidden: true }),
  ]);
  fill(byId("legend"), legend(home));
  byId("plot").setAttribute("aria-valuemax", String(lastStep));
}

/** @param {number} at */
export function moveCursor(at) {
  styled(byId("cursor"), { left: extent(across(at)) });
  byId("plot").setAttribute("aria-valuenow", String(at));
  byId("plot").setAttribute("aria-valuetext", `${turnName(game.steps[at])}: ${game.steps[at].text}`);
}

/** @param {(at: number, isPassing: boolean) => void} go */
export function steerByChart(go) {
  const plot = byId("plot");
  const stepUnder = (/** @type {MouseEvent} */ event) => {
    const { left, width } = plot.getBoundingClientRect();
    const pinned = around(event, ".pin")?.getAttribute("href")?.slice(1);
    return Math.max(
      0,
      Math.min(lastStep, pinned ? Number(pinned) : Math.round(((event.clientX - left) / width) * lastStep)),
    );
  };
  plot.addEventListener("click", (event) => go(stepUnder(event), false));
  plot.addEventListener("pointermove", (event) => {
    const at = stepUnder(event);
    if (event.buttons === 1) go(at, true);
    const chances = game.players.map((player, seat) => `${player.name} ${percent(chanceAt(at, seat))}`);
    const readout = byId("readout");
    fill(readout, [html("b", "", `${turnName(game.steps[at])} · ${chances.join(" · ")}`), game.steps[at].text]);
    styled(readout, { left: extent(across(at)), translate: extent(-across(at)) }).hidden = false;
  });
  plot.addEventListener("pointerleave", () => (byId("readout").hidden = true));
}
