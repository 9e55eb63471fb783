// The game that this page shows.

import { byId, html } from "./dom.js";
/** @import { Frame, Game, Note, Step } from "./data.js" */

/** @type {Game} */
export const game = JSON.parse(byId("data").textContent ?? "");

/**
 * An object changes the members that it names, an array's `length` among them. Anything else replaces.
 * @param {any} old
 * @param {any} patch
 * @returns {any}
 */
function patched(old, patch) {
  if (patch === null || typeof patch !== "object" || Array.isArray(patch)) return patch;
  const copy = Array.isArray(old) ? [...old] : { ...old };
  for (const key of Object.keys(patch)) copy[key] = patched(copy[key], patch[key]);
  return copy;
}

/** @type {Frame[]} */
export const tables = [];
for (const patch of game.frames) tables.push(patched(tables.at(-1), patch));

export const lastStep = game.steps.length - 1;

/** The index of each turn's first step. The opening position counts as a turn. */
export const turnStarts = game.steps.flatMap((step, at) =>
  at < 2 || step.turn !== game.steps[at - 1].turn ? [at] : [],
);

/** @type {Record<Note["kind"], { sign: string, title: string }>} */
export const NOTE_KINDS = {
  mistake: { sign: "?", title: "Likely mistake" },
  swing: { sign: "!", title: "Swing" },
  marker: { sign: "★", title: "Marker" },
  note: { sign: "i", title: "Note" },
  alternative: { sign: "↳", title: "Another line" },
  finding: { sign: "×", title: "Lint finding" },
};

/** The swings, likely mistakes and markers, in order of play. */
export const moments = game.steps.flatMap((step, at) =>
  (step.notes ?? []).filter((note) => ["mistake", "swing", "marker"].includes(note.kind)).map((note) => ({ at, note })),
);

/** @param {Step} step */
export const mover = (step) => step.player ?? step.active;

/** @param {Step} step */
export const turnName = (step) => (step.turn > 0 ? `Turn ${step.turn}` : "Before the game");

/** @param {Note["kind"]} kind */
export function noteSign(kind) {
  const { sign, title } = NOTE_KINDS[kind];
  return html("span", { class: `sign ${kind}`, role: "img", "aria-label": title }, sign);
}

/** @param {number} seat */
export const seatClass = (seat) => `seat-${seat % 4}`;

/**
 * Every seat, clockwise from one.
 * @param {number} first
 */
export const seatsFrom = (first) => game.players.map((_, offset) => (first + offset) % game.players.length);

/** @param {number} seat */
export const seatBadge = (seat) =>
  html("span", { class: `badge ${seatClass(seat)}`, "aria-hidden": "true" }, String(seat + 1));

/** @param {number} seat */
export const playerName = (seat) => html("span", "player", seatBadge(seat), html("bdi", "", game.players[seat].name));
