// Draws cards from their text and colours: small on the table, and whole while one is pointed at.

import { around, byId, classes, fill, html, styled } from "./dom.js";
import { game } from "./game.js";
/** @import { Card, Fighting, Piece } from "./data.js" */

/**
 * What a step did to a piece.
 * @typedef {object} Marks
 * @property {"new" | "changed" | "gone"} [change]
 * @property {string} [label] The change in a word or two.
 * @property {Fighting} [combat]
 */

/** @type {Card} */
const UNKNOWN_CARD = { name: "Unknown card", cost: null, type: null, text: null, size: null, colors: "" };

/** @type {WeakMap<Element, () => HTMLElement>} */
const closeUps = new WeakMap();

/**
 * A piece's card, with the face that is up and the types that it has now.
 * @param {Piece} piece
 * @returns {Card}
 */
export function cardOf(piece) {
  const printed = piece.card === undefined ? UNKNOWN_CARD : game.cards[piece.card];
  const card = { ...printed };
  if (piece.face) {
    card.name = printed.name.split(" // ")[piece.face] ?? printed.name;
    card.type = printed.type?.split(" // ")[piece.face] ?? printed.type;
    card.text = printed.text?.split("\n//\n")[piece.face] ?? printed.text;
    card.cost = null;
    card.size = null;
  }
  if (piece.type) {
    card.type = piece.type;
    if (piece.row !== "creature" && card.size?.includes("/")) card.size = null;
  }
  return card;
}

/**
 * Text with its `{G}` and `{T}` as symbols.
 * @param {string} text
 */
export function withSymbols(text) {
  return text.split(/\{([\dA-Z/?]{1,5})\}/).map((part, at) => {
    if (at % 2 === 0) return part;
    return tinted(html("span", "pip", part.replaceAll("/", "")), part.replace(/[^WUBRG]/g, ""));
  });
}

/**
 * Two colours share a frame, and more make it gold.
 * @template {HTMLElement} E
 * @param {E} element
 * @param {string} colors
 */
function tinted(element, colors) {
  const [first = "C", second = first] = colors.length > 2 ? "M" : colors;
  return styled(element, { "--tint": `var(--mana-${first})`, "--tint-2": `var(--mana-${second})` });
}

/**
 * @param {Piece} piece
 * @param {Marks} marks
 */
function conditions(piece, { combat }) {
  return [
    combat && classes(...combat),
    piece.tapped && "tapped",
    piece.sick && "summoning sick",
    piece.faceDown && "face down",
    piece.token && "token",
    piece.copyOf && `copy of ${piece.copyOf}`,
    piece.gains && `has ${piece.gains.join(", ")}`,
    piece.loses && `lost ${piece.loses.join(", ")}`,
    piece.on && `on ${piece.on}`,
    piece.damage && `${piece.damage} damage`,
    ...(piece.counters ?? []).map(([kind, count]) => `${kind} ×${count}`),
  ].filter((words) => typeof words === "string");
}

/**
 * @param {Card} card
 * @param {string[]} remarks
 */
function closeUp(card, remarks = []) {
  const lines = card.text
    ?.split("\n")
    .map((line) => (line === "//" ? html("hr", "") : html("p", "", ...withSymbols(line))));
  const whole = html(
    "div",
    "close-up",
    html("div", "title", html("b", "", card.name), html("span", "cost", ...withSymbols(card.cost ?? ""))),
    card.type && html("div", "type", card.type),
    card.text !== "" && html("div", "rules", ...(lines ?? [html("p", "muted", "Its rules text is not known here.")])),
    html("div", "foot", html("span", "", remarks.join(" · ")), card.size && html("b", "size", card.size)),
  );
  return tinted(whole, card.colors);
}

/**
 * A piece on the table, or several that are alike.
 * @param {Piece} piece
 * @param {"tile" | "slip" | "chip"} shape From the largest to the smallest.
 * @param {Marks} marks
 */
export function drawPiece(piece, shape, marks = {}, copies = 1) {
  const card = cardOf(piece);
  const isBlank = piece.faceDown && shape === "tile";
  const size = piece.size ?? card.size;
  const remarks = conditions(piece, marks);
  if (piece.size && card.size && piece.size !== card.size) remarks.unshift(`now ${piece.size}`);
  const against = marks.combat?.[1] && html("span", "long", ` ${marks.combat[1]}`);
  const tags = [
    marks.combat && html("span", `tag ${marks.combat[0]}`, marks.combat[0], against),
    piece.tapped && !marks.combat && html("span", "tag turned", "↷", html("span", "long", " tapped")),
    piece.on && html("span", "tag", `on ${piece.on}`),
    piece.copyOf && html("span", "tag", `copy of ${piece.copyOf}`),
    ...(piece.gains ?? []).map((keyword) => html("span", "tag", keyword)),
    ...(piece.loses ?? []).map((keyword) => html("span", "tag", `no ${keyword}`)),
    !!piece.damage && html("span", "tag hurt", `${piece.damage} dmg`),
    ...(piece.counters ?? []).map(([kind, count]) => html("span", "tag", count === 1 ? kind : `${kind} ×${count}`)),
  ];
  const element = html(
    "span",
    {
      role: "img",
      tabindex: 0,
      class: classes("card", shape, marks.change, marks.combat?.[0], piece.tapped && "tapped", piece.token && "token"),
      "aria-label": [card.name, copies > 1 && `${copies} copies`, size, ...remarks, marks.label]
        .filter(Boolean)
        .join(", "),
    },
    html("span", "name", isBlank ? "Face down" : shortName(card)),
    shape !== "chip" && !isBlank && html("span", "kind", kindOf(card, shape === "tile")),
    shape === "tile" && !isBlank && html("span", "gist", ...withSymbols(gist(card))),
    html(
      "span",
      "foot",
      shape === "slip" && html("span", "cost", ...withSymbols(card.cost ?? "")),
      html("span", "tags", ...tags),
      copies > 1 && html("b", "copies", `×${copies}`),
      size && shape !== "chip" && html("b", classes("size", card.size && size !== card.size && "altered"), size),
    ),
    marks.label && html("span", "flag", marks.label),
  );
  closeUps.set(element, () => closeUp(card, remarks));
  return tinted(element, isBlank ? "" : card.colors);
}

/**
 * Some logs put a token's size and abilities into its name.
 * @param {Card} card
 */
const shortName = (card) => card.name.replace(/ Token [\d*]+\/[\d*]+.*/, " token");

/**
 * One half of the type line.
 * @param {Card} card
 * @param {boolean} wantsSubtypes
 */
const kindOf = (card, wantsSubtypes) =>
  card.type
    ?.split("//")[0]
    .split("—")
    .at(wantsSubtypes ? -1 : 0);

/**
 * What there is room for on a tile: the rules without their reminders.
 * @param {Card} card
 */
const gist = (card) =>
  (card.text ?? "")
    .slice(0, 400)
    .replace(/ ?\([^()]*\)/g, "")
    .trim()
    .slice(0, 160);

const cardsByName = new Map(game.cards.filter((card) => card.name.trim()).map((card) => [card.name, card]));
const cardNames = [...cardsByName.keys()]
  .filter((name) => name.length < 200)
  .sort((one, other) => other.length - one.length)
  .map((name) => name.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&"));
const anyCardName = new RegExp(`(?<!\\w)(${cardNames.join("|") || "(?!)"})(?!\\w)`);

/**
 * Text in which each card's name shows that card. In a link or a button, the names are only set off.
 * @param {string} text
 */
export function withCards(text, isLive = true) {
  return text.split(anyCardName).flatMap((part, at) => {
    const card = at % 2 === 1 && cardsByName.get(part);
    if (!card) return withSymbols(part);
    if (!isLive) return [html("b", "", shortName(card))];
    const element = html("span", { class: "mention", tabindex: 0, "data-card": card.name }, shortName(card));
    closeUps.set(element, () => closeUp(card));
    return [element];
  });
}

export function hideCloseUp() {
  byId("close-up").hidden = true;
  document.querySelector("[aria-describedby=close-up]")?.removeAttribute("aria-describedby");
}

/** @param {Event} event */
function showCloseUp(event) {
  hideCloseUp();
  const source = around(event, ".card, .mention");
  const draw = source && closeUps.get(source);
  if (!draw) return;
  const box = byId("close-up");
  fill(box, [draw()]);
  box.hidden = false;
  source.setAttribute("aria-describedby", "close-up");
  const [gap, near, own] = [8, source.getBoundingClientRect(), box.getBoundingClientRect()];
  const left = Math.min(
    near.left + (near.width - own.width) / 2,
    document.documentElement.clientWidth - own.width - gap,
  );
  const above = near.top - own.height - gap;
  const top = above >= gap ? above : Math.min(near.bottom + gap, innerHeight - own.height - gap);
  styled(box, { left: `${Math.max(gap, left)}px`, top: `${Math.max(gap, top)}px` });
}

export function offerCloseUps() {
  // Not `pointerover`: a card that a step puts under a resting pointer must not cover the board.
  document.addEventListener("pointermove", (event) => {
    const isShown = around(event, "[aria-describedby=close-up]");
    if (event.pointerType === "mouse" && !isShown && (event.movementX || event.movementY)) showCloseUp(event);
  });
  for (const type of ["click", "focusin"]) document.addEventListener(type, showCloseUp);
  document.addEventListener("wheel", hideCloseUp, { passive: true });
  document.addEventListener("touchmove", hideCloseUp, { passive: true });
}
