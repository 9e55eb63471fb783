// The game in words: the list of moves, the key moments, and all that is said of one step.

import { withCards } from "./cards.js";
import { byId, classes, direction, fill, html, signed } from "./dom.js";
import { NOTE_KINDS, game, moments, mover, noteSign, playerName, seatClass, turnName, turnStarts } from "./game.js";
/** @import { Note, Step } from "./data.js" */

/**
 * A change of win probability, in points.
 * @param {number} change
 */
function points(change) {
  const whole = Math.sign(change) * Math.round(Math.abs(change) * 100);
  return html("b", `points ${direction(whole)}`, signed(whole));
}

/**
 * A step in one line: its words, a sign for each kind of note, and its points.
 * @param {Step} step
 */
export function drawMove(step) {
  const swing = step.notes?.find((note) => note.kind === "swing" && note.player === mover(step));
  const change = step.chose ?? swing?.change ?? step.drew ?? 0;
  return [
    html("span", "words", ...withCards(step.text, false)),
    ...[...new Set(step.notes?.map((note) => note.kind))].map(noteSign),
    Math.abs(change) >= 0.005 && points(change),
  ];
}

/** @param {number} at */
function moveLink(at) {
  const step = game.steps[at];
  const style = classes("move", step.player === undefined && "automatic");
  return html("a", { id: `move-${at}`, href: `#${at}`, tabindex: -1, class: style }, ...drawMove(step));
}

export function drawMoves() {
  const turns = turnStarts.map((first, index) => {
    const step = game.steps[first];
    const count = (turnStarts[index + 1] ?? game.steps.length) - first;
    const heading = html(
      "h3",
      "",
      turnName(step),
      step.turn > 0 && step.active !== undefined && playerName(step.active),
      step.turn === game.criticalTurn && html("span", "pill critical", "critical"),
    );
    const links = Array.from({ length: count }, (_, offset) => moveLink(first + offset));
    return html("section", step.active === undefined ? "" : seatClass(step.active), first > 0 && heading, ...links);
  });
  fill(byId("moves"), turns);
}

/**
 * Only the list scrolls, and never the page.
 * @param {number} at
 */
export function markMove(at) {
  const [list, link] = [byId("moves"), byId(`move-${at}`)];
  const old = list.querySelector("[aria-current]");
  old?.removeAttribute("aria-current");
  old?.setAttribute("tabindex", "-1");
  link.setAttribute("aria-current", "step");
  link.setAttribute("tabindex", "0");
  if (list.contains(document.activeElement)) link.focus({ preventScroll: true });
  const margin = list.clientHeight / 4;
  const [least, most] = [link.offsetTop + link.offsetHeight + margin - list.clientHeight, link.offsetTop - margin];
  list.scrollTop = Math.min(most, Math.max(least, list.scrollTop));
}

export function drawMoments() {
  const link = (/** @type {number} */ at, /** @type {Node} */ sign, /** @type {string} */ text, change = 0) => {
    const turn = html("span", "when", game.steps[at].turn > 0 ? `T${game.steps[at].turn}` : "start");
    const words = html("span", "words", ...withCards(text, false));
    return {
      at,
      element: html("a", { class: "move", href: `#${at}` }, sign, turn, words, change !== 0 && points(change)),
    };
  };
  const links = moments.map(({ at, note }) => link(at, noteSign(note.kind), note.what ?? note.text, note.change));
  const critical = turnStarts.slice(1).find((at) => game.steps[at].turn === game.criticalTurn);
  if (critical) links.unshift(link(critical, html("span", "swatch"), "The critical turn begins"));
  links.sort((one, other) => one.at - other.at);
  fill(
    byId("moments"),
    links.length > 0 ? links.map(({ element }) => element) : [html("p", "muted", "Nothing stood out.")],
  );
}

/** @param {Note} note */
function drawNote({ kind, text, help, source }) {
  return html(
    "div",
    `remark ${kind}`,
    noteSign(kind),
    html(
      "div",
      "",
      html("p", "", html("b", "", `${NOTE_KINDS[kind].title}: `), ...withCards(text)),
      help && html("p", "", ...withCards(help)),
      source && html("p", "source", source),
    ),
  );
}

/** @param {Step} step */
export function drawStep(step) {
  const seat = mover(step);
  const effect = (/** @type {string} */ cause, /** @type {number | undefined} */ change) =>
    change !== undefined &&
    seat !== undefined &&
    html(
      "span",
      { class: "pill", title: `Points of win probability for ${game.players[seat].name}` },
      `${cause} `,
      points(change),
    );
  return [
    html("p", "when", [turnName(step), step.turn > 0 && step.phase].filter(Boolean).join(" · ")),
    html("h2", "", ...withCards(step.text)),
    step === game.steps[0] && html("p", "muted", "Step through with the arrows, or pick a key moment on the chart."),
    step.details && html("ul", "", ...step.details.map((detail) => html("li", "", ...withCards(detail)))),
    html(
      "p",
      "pills",
      effect("the choice", step.chose),
      effect("the draw", step.drew),
      ...(step.trade ?? []).map((words) => html("span", "pill", words)),
    ),
    ...(step.notes ?? []).map(drawNote),
  ];
}
