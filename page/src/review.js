// The review page: where in the game it is, and the keys, links and buttons that move it.

import { drawDimensions, drawReadings } from "./analysis.js";
import { drawBoard, fitBoard, hasNarrowSeats } from "./board.js";
import { hideCloseUp, offerCloseUps } from "./cards.js";
import { drawChart, moveCursor, steerByChart } from "./chart.js";
import { around, byId, counted, fill, html, offerThemes, renew } from "./dom.js";
import { drawFormations } from "./formations.js";
import { game, lastStep, moments, mover, playerName, turnName, turnStarts } from "./game.js";
import { drawMoments, drawMove, drawMoves, drawStep, markMove } from "./moves.js";

const shown = { at: 0, home: game.home };
const whose = /** @type {HTMLSelectElement} */ (byId("whose"));
/**
 * Whether each part that the reader has opened or closed is open, by its `data-key`. It stays so from step to step.
 * @type {Map<string, boolean>}
 */
const folds = new Map();
let addressTimer = 0;

function draw() {
  const step = game.steps[shown.at];
  const seat = whose.value === "" ? (mover(step) ?? shown.home) : Number(whose.value);
  const focused = document.activeElement?.closest("[data-key]")?.getAttribute("data-key");
  hideCloseUp();
  const isNarrow = hasNarrowSeats();
  drawBoard(step, shown.home);
  renew(byId("step"), drawStep(step));
  renew(byId("dimensions"), drawDimensions(step, seat, folds));
  renew(byId("formations"), drawFormations(step, seat));
  renew(byId("turn"), drawReadings(game.players[seat].turns[step.turn]));
  renew(byId("statistics"), drawReadings(game.players[seat].statistics));
  renew(byId("turn-name"), [turnName(step)]);
  renew(byId("caption"), [html("span", "when", turnName(step)), ...drawMove(step)]);
  renew(byId("count"), [`${shown.at} / ${lastStep}`]);
  whose.options[0].text = whose.value === "" ? `Who moves: ${game.players[seat].name}` : "Who moves";
  for (const label of document.querySelectorAll(".subject")) renew(label, [playerName(seat)]);
  for (const part of document.querySelectorAll("details")) {
    part.open = folds.get(part.dataset.key ?? "") ?? part.open;
    if (focused && part.dataset.key === focused) part.querySelector("summary")?.focus({ preventScroll: true });
  }
  moveCursor(shown.at);
  fitBoard(isNarrow);
  markMove(shown.at);
}

/**
 * @param {number | undefined} at
 * @param {boolean} isPassing A key is held or the chart dragged. Browsers refuse a flood of changes to the address.
 */
function go(at, isPassing = false) {
  if (at === undefined) return;
  shown.at = Math.max(0, Math.min(lastStep, at));
  draw();
  clearTimeout(addressTimer);
  const keep = () => history.replaceState(null, "", `#${shown.at}`);
  if (isPassing) addressTimer = window.setTimeout(keep, 150);
  else keep();
}

/** The address ends in `#12` for a step, or `#turn-5` for the start of a turn. */
function followAddress() {
  const [, isTurn, number] = /^#(turn-)?(\d+)$/.exec(location.hash) ?? [];
  const at = isTurn
    ? turnStarts.find((first) => first > 0 && game.steps[first].turn >= Number(number))
    : Number(number ?? 0);
  shown.at = Math.min(at ?? lastStep, lastStep);
  draw();
}

/**
 * What each button and key does. It gives the step to go to, if any.
 * @type {Record<string, () => number | undefined>}
 */
const ACTIONS = {
  first: () => 0,
  last: () => lastStep,
  back: () => shown.at - 1,
  forward: () => shown.at + 1,
  "turn-back": () => turnStarts.findLast((at) => at < shown.at),
  "turn-forward": () => turnStarts.find((at) => at > shown.at) ?? lastStep,
  "moment-back": () => moments.findLast(({ at }) => at < shown.at)?.at,
  "moment-forward": () => moments.find(({ at }) => at > shown.at)?.at,
  flip: () => {
    shown.home = (shown.home + 1) % game.players.length;
    drawChart(shown.home);
    return shown.at;
  },
  help: () => void byId("help").togglePopover(),
};

/** @type {Record<string, string | undefined>} */
const KEYS = {
  ArrowLeft: "back",
  ArrowRight: "forward",
  ArrowUp: "turn-back",
  ArrowDown: "turn-forward",
  Home: "first",
  End: "last",
  p: "moment-back",
  n: "moment-forward",
  f: "flip",
  "?": "help",
};

function listen() {
  document.addEventListener("keydown", (event) => {
    if (event.key === "Escape") hideCloseUp();
    const action = KEYS[event.key];
    const isForMenu = event.target === whose && !["back", "forward"].includes(action ?? "");
    if (!action || isForMenu || event.altKey || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    go(ACTIONS[action](), event.repeat);
  });
  document.addEventListener("click", (event) => {
    const action = around(event, "[data-action]")?.dataset.action;
    const link = around(event, "a[href^='#']");
    const part = around(event, "details[data-key] > summary")?.parentElement;
    if (action) {
      go(ACTIONS[action]());
    } else if (link && !event.ctrlKey && !event.metaKey) {
      event.preventDefault();
      go(Number(link.getAttribute("href")?.slice(1)));
    } else if (part instanceof HTMLDetailsElement) {
      event.preventDefault();
      folds.set(part.dataset.key ?? "", !part.open);
      draw();
    }
  });
  whose.addEventListener("change", draw);
  addEventListener("hashchange", followAddress);
  addEventListener("resize", () => fitBoard(hasNarrowSeats()));
  steerByChart(go);
  offerCloseUps();
  offerThemes();
}

function introduce() {
  const names = game.players.flatMap((_, seat) => [seat > 0 && html("span", "versus", " vs "), playerName(seat)]);
  const view = game.view !== null && `as ${game.players[game.view].name} saw it`;
  fill(byId("title"), names);
  fill(byId("about"), [
    [game.result, counted(game.steps[lastStep].turn, "turn"), game.type, view].filter(Boolean).join(" · "),
  ]);
  fill(byId("origin"), [`${game.file}, evaluated by manalint with the profile ${game.profile}.`]);
  fill(
    byId("warnings"),
    game.warnings.map((warning) => html("p", "", warning)),
  );
  whose.append(
    ...game.players.map((player, seat) => html("option", { value: seat, selected: seat === game.view }, player.name)),
  );
  document.body.classList.toggle("crowded", game.players.length > 2);
}

introduce();
drawChart(shown.home);
drawMoves();
drawMoments();
listen();
followAddress();
