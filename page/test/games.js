// The games that the tests show.

import { project } from "./support.js";

export const EXAMPLE = project("examples/game.json");

/** @type {[name: string, type: string, cost: string, text?: string, size?: string][]} */
const CARDS = [
  ["Swamp", "Basic Land — Swamp", ""],
  ["Island", "Basic Land — Island", ""],
  ["Bog Priest", "Creature — Cleric", "{B}", "Sacrifice a creature: Scry 1.", "1"],
  ["Mourner", "Creature — Spirit", "{1}{B}", "Whenever a creature you control dies, each opponent loses 1 life.", "1"],
  ["Marsh Hound", "Creature — Dog", "{1}{B}", "", "2"],
  ["Heron", "Creature — Bird", "{2}{U}", "Flying", "2"],
  ["Hidden Lurker", "Creature — Fish", "{4}{U}", "Ward {7}", "4"],
  ["Buried Titan", "Creature — Giant", "{6}{B}", "Trample", "7"],
  ["Queen of Reeds", "Legendary Creature — Faerie", "{3}{U}{B}", "Flying", "3"],
  ["Old Lantern", "Artifact", "{2}", "{T}: Scry 1."],
  ["Wither", "Instant", "{B}", "Destroy target creature."],
];

/** @type {[owner: string, zone: string, first: number, names: string[]][]} */
const PLACES = [
  ["P1", "battlefield", 1, ["Swamp", "Swamp", "Bog Priest", "Mourner", "Marsh Hound", "Old Lantern"]],
  ["P1", "P1:hand", 7, ["Swamp", "Wither"]],
  ["P1", "P1:library", 9, ["Buried Titan"]],
  ["P1", "P1:command", 10, ["Queen of Reeds"]],
  ["P2", "battlefield", 11, ["Island", "Heron"]],
  ["P2", "P2:hand", 13, ["Island", "?"]],
  ["P2", "P2:library", 15, ["?", "?"]],
  ["P3", "battlefield", 21, ["Island"]],
  ["P4", "battlefield", 31, ["Swamp"]],
];

/** @type {[time: string, actor: string, type: string, data: object][]} */
const LOG = [
  ["T1.UP", "SYS", "ACTIVE_PLAYER_CHANGE", { new_player: "P1", turn_number: 1 }],
  ["T1.MP1", "SYS", "PHASE_CHANGE", { phase: "MAIN_1", active_player: "P1" }],
  ["T1.MP1", "P1", "PLAY_LAND", { card: "c7" }],
  ["T1.MP1", "P1", "CAST", { card: "c8", cost: { mana: ["{B}"] }, targets: [{ obj: "c12" }] }],
  ["T1.MP1", "SYS", "TAP", { obj: "c1", tapped: true }],
  ["T1.MP1", "SYS", "PUT_ON_STACK", { stack: "s1", kind: "SPELL", card: "c8", targets: [{ obj: "c12" }] }],
  ["T1.MP1", "SYS", "RESOLVE", { stack: "s1" }],
  ["T1.MP1", "SYS", "MOVE", { obj: "c8", from: "stack", to: "P1:graveyard" }],
  ["T1.MP1", "SYS", "MOVE", { obj: "c12", from: "battlefield", to: "P2:graveyard" }],
  ["T1.COMBAT", "SYS", "PHASE_CHANGE", { phase: "COMBAT", active_player: "P1" }],
  ["T1.COMBAT", "P1", "DECLARE_ATTACKERS", { attackers: { c5: "P3" } }],
  ["T1.COMBAT", "SYS", "TAP", { obj: "c5", tapped: true }],
  ["T1.COMBAT", "SYS", "DAMAGE", { source: "c5", target: "P3", amount: 3, type: "combat" }],
  // The total is wrong, for a lint finding.
  ["T1.COMBAT", "SYS", "LIFE", { player: "P3", delta: -3, new_total: 36 }],
  ["T1.END", "SYS", "PHASE_CHANGE", { phase: "END", active_player: "P1" }],
  ["T2.UP", "SYS", "ACTIVE_PLAYER_CHANGE", { new_player: "P2", turn_number: 2 }],
  ["T2.DRAW", "SYS", "DRAW", { obj: "c15", from: "P2:library", to: "P2:hand" }],
  ["T2.END", "SYS", "PHASE_CHANGE", { phase: "END", active_player: "P2" }],
  ["T3.UP", "SYS", "ACTIVE_PLAYER_CHANGE", { new_player: "P3", turn_number: 3 }],
];

/**
 * North plays a land, kills East's heron and attacks South. East keeps a land in hand.
 * @param {string} secret The card that East holds and draws, and never shows.
 */
export function fourPlayers(secret = "Hidden Lurker") {
  const seats = ["North", "East", "South", "West"].map((name, seat) => ({ id: `P${seat + 1}`, name }));
  /** @type {Record<string, string[]>} */
  const zones = { stack: [], exile: [] };
  for (const { id } of seats) for (const zone of ["hand", "library", "graveyard"]) zones[`${id}:${zone}`] = [];
  /** @type {Record<string, object>} */
  const objects = {};
  for (const [owner, zone, first, names] of PLACES) {
    names.forEach((name, offset) => {
      const counters = name === "Marsh Hound" ? { "+1/+1": 1 } : {};
      objects[`c${first + offset}`] = {
        card_ref: name === "?" ? secret : name,
        owner,
        controller: owner,
        zone,
        counters,
      };
      (zones[zone] ??= []).push(`c${first + offset}`);
    });
  }
  const cards = CARDS.map(([name, type, cost, text = "", size]) => [
    name,
    { name, type, cost, oracle_text: text, power: size, toughness: size },
  ]);
  const annotations = { teaching_notes: "Hidden Lurker comes next.", alternative_lines: ["Keep Wither for later."] };
  return {
    format: "mtg-replay",
    version: "1.9.0",
    seed: 1,
    meta: {
      game_id: "four",
      timestamp: "2026-03-01T12:00:00Z",
      game_type: "Commander",
      players: Object.fromEntries(seats.map(({ id, name }) => [id, { name, deck_name: `Deck of the ${name}` }])),
    },
    game_start: { starting_player: "P1" },
    card_index: Object.fromEntries(cards),
    initial_state: {
      turn: 0,
      phase: "PREGAME",
      players: Object.fromEntries(seats.map(({ id }) => [id, { life: 40 }])),
      zones,
      objects,
    },
    events: LOG.map(([t, a, type, data], i) => ({ i, t, a, type, data })),
    views_l2: [{ u: 0, l1_range: [3, 8], annotations }],
    learning_markers: [{ marker_id: "lm-1", event_index: 10, player: "P1", label: "Why South?" }],
  };
}
