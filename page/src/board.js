// The table after a step, with what the step changed marked on it.

import { drawPiece, withCards } from "./cards.js";
import { alike, byId, classes, counted, direction, html, percent, renew, signed, styled } from "./dom.js";
import { game, playerName, seatClass, seatsFrom, tables } from "./game.js";
/** @import { Marks } from "./cards.js" */
/** @import { Frame, Piece, StackItem, Step } from "./data.js" */

const ZONES = /** @type {const} */ (["field", "hand", "graveyard", "exile", "command"]);
/** @typedef {typeof ZONES[number]} Zone */
/** @typedef {{ piece: Piece, marks: Marks }} Shown */
/** @typedef {Map<number, { seat: number, zone: Zone, piece: Piece }>} Places */
/** @typedef {{ step: Step, was: Places, is: Places }} Scene */

const MOST_BACKS = 12;
/** In pixels. */
const ROOMY_SEAT = 500;
/** Not so in another game than Magic, or where no card's type is known. */
const hasRows = game.pieces.some((piece) => piece.row);

/** @param {Frame} frame */
function placesIn(frame) {
  /** @type {Places} */
  const places = new Map();
  frame.forEach((own, seat) => {
    for (const zone of ZONES) {
      for (const piece of own[zone].map((index) => game.pieces[index])) places.set(piece.id, { seat, zone, piece });
    }
  });
  return places;
}

/**
 * @param {Piece} piece
 * @param {Zone | undefined} zone Where it went.
 */
function fate(piece, zone) {
  if (zone === "graveyard") return piece.row === "creature" ? "died" : "graveyard";
  return zone ? { field: "taken", hand: "to hand", exile: "exiled", command: "to command" }[zone] : "gone";
}

/**
 * A zone's pieces. What has just left the battlefield stays there for this step, so that a combat can be read.
 * @param {Scene} scene
 * @param {number} seat
 * @param {Zone} zone
 * @returns {Shown[]}
 */
function contents({ step, was, is }, seat, zone) {
  const isHere = (/** @type {Places} */ places, /** @type {Piece} */ { id }) =>
    places.get(id)?.seat === seat && places.get(id)?.zone === zone;
  const piecesAt = (/** @type {number} */ frame) => tables[frame][seat][zone].map((index) => game.pieces[index]);
  const looks = (/** @type {Piece | undefined} */ piece) =>
    JSON.stringify([piece?.card, piece?.face, piece?.type, piece?.size, piece?.gains, piece?.counters, piece?.on]);
  const stayed = piecesAt(step.before).filter((piece) => zone === "field" || isHere(is, piece));
  const arrived = piecesAt(step.after).filter((piece) => !isHere(was, piece));
  return [...stayed, ...arrived].map((old) => {
    const combat = zone === "field" ? step.combat?.[old.id] : undefined;
    const now = is.get(old.id);
    if (!now || !isHere(is, old)) return { piece: old, marks: { combat, change: "gone", label: fate(old, now?.zone) } };
    if (!isHere(was, old)) return { piece: now.piece, marks: { combat, change: "new", label: "new" } };
    const isChanged = zone === "field" && looks(old) !== looks(now.piece);
    return { piece: now.piece, marks: isChanged ? { combat, change: "changed", label: "changed" } : { combat } };
  });
}

/**
 * @param {Shown[]} shown
 * @param {Parameters<typeof drawPiece>[1]} shape
 */
function drawAll(shown, shape) {
  const groups = alike(shown, ({ piece, marks }) => JSON.stringify([{ ...piece, id: 0 }, marks]));
  return groups.map((group) => drawPiece(group[0].piece, shape, group[0].marks, group.length));
}

/**
 * @param {string} name
 * @param {string} title
 * @param {import("./dom.js").Child[]} cards
 */
function zoneRow(name, title, cards) {
  return html(
    "div",
    { class: `zone ${name}`, role: "group", "aria-label": title },
    html("span", "label", title),
    styled(html("div", "cards", ...cards), { "--count": String(cards.filter(Boolean).length || 1) }),
  );
}

/**
 * @param {Scene} scene
 * @param {number} seat
 */
function nameplate({ step }, seat) {
  const [was, is] = [tables[step.before][seat], tables[step.after][seat]];
  const gain = is.life !== null && was.life !== null ? is.life - was.life : 0;
  return html(
    "header",
    "",
    html("h3", "", playerName(seat)),
    html("span", "life", html("b", "", String(is.life ?? "?").replace("-", "−")), " life"),
    gain !== 0 && html("b", `gain ${direction(gain)}`, signed(gain)),
    ...is.counters.map(([kind, count]) => html("span", "pill", `${count} ${kind.replaceAll("_", " ")}`)),
    is.out
      ? html("span", "pill", "out")
      : step.active === seat && step.turn > 0 && html("span", "pill active", "their turn"),
    html("span", "deck", game.players[seat].deck),
    html("span", "chance", html("b", "", percent(is.chance)), " to win"),
  );
}

/**
 * The library, and the graveyard and exile, which open.
 * @param {Scene} scene
 * @param {number} seat
 */
function piles(scene, seat) {
  const [was, is] = [tables[scene.step.before][seat], tables[scene.step.after][seat]];
  const pile = (/** @type {"graveyard" | "exile"} */ zone, /** @type {string} */ title, /** @type {number} */ size) => {
    const gain = is[zone].length - was[zone].length;
    const summary = html(
      "summary",
      "",
      `${title} `,
      html("b", "", String(size)),
      gain !== 0 && html("b", "gain", signed(gain)),
    );
    const cards = html("div", "cards", ...drawAll(contents(scene, seat, zone).reverse(), "chip"));
    return size > 0 && html("details", { class: zone, "data-key": `${zone}-${seat}` }, summary, cards);
  };
  return html(
    "div",
    "piles",
    html("span", "", "Library ", html("b", "", String(is.sizes.library ?? "?"))),
    pile("graveyard", "Graveyard", Math.max(is.sizes.graveyard ?? 0, is.graveyard.length)),
    pile("exile", "Exile", is.exile.length),
  );
}

/**
 * @param {Scene} scene
 * @param {number} seat
 * @param {boolean} isFar Across the table, so that the creatures come last.
 */
function drawSeat(scene, seat, isFar) {
  const own = tables[scene.step.after][seat];
  const field = contents(scene, seat, "field");
  const ofRow = (/** @type {Piece["row"]} */ row) => field.filter(({ piece }) => piece.row === row);
  const lands = ofRow("land").sort((one, other) => (one.piece.card ?? 0) - (other.piece.card ?? 0));
  const hidden = Math.max(0, (own.sizes.hand ?? 0) - own.hand.length);
  const backs = Array.from({ length: Math.min(hidden, MOST_BACKS) }, () => html("span", "back"));
  const rows = [
    hasRows && zoneRow("creatures", "Creatures", drawAll(ofRow("creature"), "tile")),
    ofRow(undefined).length > 0 && zoneRow("others", hasRows ? "Other" : "In play", drawAll(ofRow(undefined), "chip")),
    hasRows &&
      zoneRow("lands", `Lands ${lands.filter(({ marks }) => marks.change !== "gone").length}`, drawAll(lands, "chip")),
    own.command.length > 0 && zoneRow("command", "Command", drawAll(contents(scene, seat, "command"), "chip")),
    zoneRow("hand", `Hand ${own.sizes.hand ?? "?"}`, [
      ...drawAll(contents(scene, seat, "hand"), "slip"),
      hidden > 0 &&
        html("span", { class: "backs", role: "img", "aria-label": counted(hidden, "hidden card") }, ...backs),
    ]),
  ];
  const attributes = {
    class: classes("seat", seatClass(seat), own.out && "out"),
    "data-player": game.players[seat].id,
  };
  if (own.out && field.length + own.hand.length + hidden === 0) {
    return html("section", attributes, nameplate(scene, seat), html("p", "left muted", "Out of the game"));
  }
  return html(
    "section",
    attributes,
    nameplate(scene, seat),
    ...(isFar ? [piles(scene, seat), ...rows.reverse()] : [...rows, piles(scene, seat)]),
  );
}

/** @param {StackItem[]} items */
function drawStack(items) {
  const entry = (/** @type {StackItem[]} */ group) => {
    const { piece, kind, targets = [], outcome } = group[0];
    return html(
      "span",
      "entry",
      drawPiece(piece === undefined ? { id: -1 } : game.pieces[piece], "chip", {}, group.length),
      kind !== "spell" && html("span", "muted", kind),
      targets.length > 0 && html("span", "", "→ ", ...withCards(targets.join(", "))),
      outcome && html("span", outcome === "resolved" ? "muted" : "pill stopped", outcome),
    );
  };
  const entries = alike(items, (item) => JSON.stringify(item)).map(entry);
  return zoneRow("stack", "Stack", entries.length > 0 ? entries : [html("span", "muted", "empty")]);
}

/**
 * The seats go clockwise from the one at the bottom left.
 * @param {Step} step
 * @param {number} home
 */
export function drawBoard(step, home) {
  const scene = { step, was: placesIn(tables[step.before]), is: placesIn(tables[step.after]) };
  const others = seatsFrom(home).slice(1);
  const far = others.splice(0, Math.ceil(game.players.length / 2));
  renew(byId("board"), [
    html("div", "side", ...far.map((seat) => drawSeat(scene, seat, true))),
    drawStack(step.stack ?? []),
    html("div", "side", ...[home, ...others.reverse()].map((seat) => drawSeat(scene, seat, false))),
  ]);
}

/** Asked before the table changes, it costs no layout. */
export const hasNarrowSeats = () => byId("board").clientWidth / Math.ceil(game.players.length / 2) < ROOMY_SEAT;

/**
 * Cards shrink to their names and sizes where the seats are narrow, or the table would not fit the window.
 * @param {boolean} isNarrow
 */
export function fitBoard(isNarrow) {
  const board = byId("board");
  if (board.classList.toggle("compact", isNarrow)) return;
  const isTall = board.scrollHeight > board.clientHeight + 1 || board.offsetTop + board.clientHeight > innerHeight;
  board.classList.toggle("compact", isTall);
}
