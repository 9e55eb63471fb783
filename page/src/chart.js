// The win probabilities over the game, with its key moments.

import { alike, around, byId, extent, fill, html, percent, styled, svg } from "./dom.js";
import {
  NOTE_KINDS,
  game,
  lastStep,
  moments,
  mover,
  noteSign,
  seatBadge,
  seatClass,
  seatsFrom,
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

/**
 * The share of those who sit before a player, going round from `home`.
 * @param {number} at
 * @param {number} seat
 * @param {number} home
 */
function floorOf(at, seat, home) {
  const seats = seatsFrom(home);
  return seats.slice(0, seats.indexOf(seat)).reduce((sum, other) => sum + chanceAt(at, other), 0);
}

/** @param {(at: number) => number} height */
const pointsOf = (height) =>
  game.steps.map((_, at) => `${(across(at) * 1000).toFixed(1)},${(100 - height(at) * 100).toFixed(1)}`);

/**
 * Two players share one line, filled towards whoever leads.
 * @param {number} home
 */
function duelCurve(home) {
  const points = pointsOf((at) => chanceAt(at, home)).join(" ");
  const half = (/** @type {number} */ seat, /** @type {number} */ y) =>
    svg(
      "svg",
      { y, width: 1000, height: 50, viewBox: `0 ${y} 1000 50`, class: seatClass(seat) },
      svg("polygon", { class: "area", points: `0,50 ${points} 1000,50` }),
    );
  const even = svg("path", { class: "even", d: "M0 50H1000" });
  return [even, half(home, 0), half(1 - home, 50), svg("polyline", { class: "line", points })];
}

/**
 * More players each have a layer, as thick as their chance.
 * @param {number} home
 */
function layers(home) {
  return seatsFrom(home).map((seat) => {
    const floor = pointsOf((at) => floorOf(at, seat, home));
    const roof = pointsOf((at) => floorOf(at, seat, home) + chanceAt(at, seat));
    return svg("polygon", { class: `area layer ${seatClass(seat)}`, points: [...roof, ...floor.reverse()].join(" ") });
  });
}

/**
 * Each player's badge, beside their part of the chart.
 * @param {number} home
 */
function axis(home) {
  return seatsFrom(home).map((seat, place, { length }) => {
    const height = isDuel ? 0.8 - 0.6 * place : (place + 0.5) / length;
    return styled(html("span", "axis", seatBadge(seat)), { bottom: extent(height) });
  });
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
    const pin = html("span", { class: "pin", "data-step": at }, ...[...kinds].map(noteSign));
    const seat = mover(game.steps[at]) ?? home;
    const height = isDuel ? chanceAt(at, home) : floorOf(at, seat, home) + chanceAt(at, seat) / 2;
    return styled(pin, { left: extent(across(at)), bottom: extent(height) });
  });
}

function legend() {
  const kinds = [...new Set(moments.map(({ note }) => note.kind))].sort();
  return [
    ...kinds.map((kind) => html("span", "", noteSign(kind), NOTE_KINDS[kind].title.toLowerCase())),
    game.criticalTurn !== null && html("span", "", html("span", "swatch"), "critical turn"),
  ];
}

/** @param {number} home */
export function drawChart(home) {
  const frame = { viewBox: "0 0 1000 100", preserveAspectRatio: "none", "aria-hidden": "true" };
  fill(byId("plot"), [
    ...turnBands(),
    svg("svg", frame, ...(isDuel ? duelCurve(home) : layers(home))),
    ...axis(home),
    html("div", { id: "cursor" }),
    ...pins(home),
    html("div", { id: "readout", hidden: true }),
  ]);
  fill(byId("legend"), legend());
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
    const pinned = around(event, ".pin")?.dataset.step;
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
    const said = moments.filter((moment) => moment.at === at).map(({ note }) => html("span", "", note.text));
    const readout = byId("readout");
    fill(readout, [
      html("b", "", `${turnName(game.steps[at])} · ${chances.join(" · ")}`),
      game.steps[at].text,
      ...said,
    ]);
    styled(readout, { left: extent(across(at)), translate: extent(-across(at)) }).hidden = false;
  });
  plot.addEventListener("pointerleave", () => (byId("readout").hidden = true));
}
