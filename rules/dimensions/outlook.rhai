/*---
title: Outlook
short: outlk
order: 11
optional: true
summary: Life itself, who wins the race, what is about to be cast, and what is left in the deck.
# This is what the paper's ten miss. The score weighs its terms one by one, and each is written so that more is better.
weights:
  cap: 12
  # A card in hand is worth this much less for each turn until it can be cast, and for each land that it still needs drawn.
  wait: 0.85
  lack: 0.7
  # A missing colour counts as so many missing lands.
  color_lack: 2
  # More mana than this adds nothing.
  enough_mana: 5
  # Each card that a library has fewer than this counts against it.
  short_library: 12
  # What an unseen card in hand adds, on average.
  unseen: { body: 0.7, mana: 0.85, removal: 0.13, counterspell: 0.02, tokens: 0.05, land: 0.27, flyer: 0.07 }
  unseen_ready: { at_first: 0.42, for_each_mana: 0.17 }
  # A land in play counts for less with each one before it, and no more past this many.
  enough_lands: 7
examples:
  match:
    - name: "P1 is next, and the one blocker stops 4 of the trampling giant's 5: 3 of 4 life get through"
      board:
        P1: { battlefield: [Giant, Bear] }
        P2: { life: 4, battlefield: [Rampart] }
      expect: { P1.moves_next: 1, P2.moves_next: 0, P1.next_attack: 0.75, P1.breakthrough: 0.75, P1.safe_attack: 1, P1.evasion: 0 }
    - name: A pacified giant threatens nothing, and only the bear counts
      cards: { Chains: { type: Enchantment — Aura, text: "Enchant creature\nEnchanted creature can't attack or block." } }
      board:
        P1: { battlefield: { c1: Giant, c2: Bear } }
        P2: { life: 5, battlefield: [{ card: Chains, attached_to: c1 }] }
      expect: { P1.next_attack: 0.4, P1.toughness: 1.414 }
    - name: A decayed creature attacks once, stops nothing and is no lasting body
      cards: { Husk: { type: Creature, cost: "{1}{B}", power: 5, toughness: 5, text: Decayed } }
      board: { P1: { battlefield: [Bear] }, P2: { battlefield: [Husk] } }
      expect: { P1.breakthrough: 0.1, P2.toughness: 0 }
    - name: "Removal with no land of its colour in sight: 0.7 × 0.7"
      board: { P1: { battlefield: [2x Forest], hand: [Smite Down] } }
      expect: { P1.removal_in_hand: 0.49, P1.mana: 2 }
---*/
const LETHAL_POISON = 10.0;
// Added to the bodies under the logarithm, so that the first few count most.
const BODIES_OFFSET = 2.0;
// Power past so many times the opponent's life adds nothing.
const LONGEST_LEAD = 2.0;

// Life. The last points matter most, and poison brings them nearer.
let life = max(0.0, to_float(you.life ?? weights.unknown.life));
let unpoisoned = max(0.0, 1.0 - you.counters("poison") / LETHAL_POISON);
let moves_next = one_if(you.turns_to_wait == 0);
term("moves_next", moves_next);
term("life", sqrt(life));
term("last_life", ln(1.0 + life * unpoisoned));

// The race, mostly as shares of the opponent's life. See features/outlook_race.rhai.
let race = mine.outlook_race;
if race != () {
    let their_life = max(1.0, to_float(opp.life ?? weights.unknown.life));
    let at_once = race.past_untapped_blockers + mine.reach.in_hand;
    let healers = race.attackers.tagged("lifelink");
    term("evasion", sqrt(race.evasive), race.flyers);
    term("breakthrough", min(1.0, race.past_all_blockers / their_life), race.attackers);
    term("next_attack", moves_next * min(1.0, at_once / their_life), race.attackers);
    term("win_on_board", moves_next * one_if(at_once >= their_life), race.attackers);
    term("clock", sqrt(min(LONGEST_LEAD, race.power / their_life)), race.attackers);
    term("evasive_clock", min(1.0, race.evasive / their_life), race.flyers);
    term("safe_attack", min(1.0, race.safe.sum("power", weights.unknown.power) / their_life), race.safe);
    if healers.any { term("lifelink", sqrt(healers.sum("power", weights.unknown.power)), healers); }
}

// The board. See features/outlook_bodies.rhai.
let permanents = you.battlefield;
let creatures = mine.fighters.all;
let skilled = creatures.tagged(["deathtouch", "first_strike", "double_strike", "lifelink", "vigilance"]);
let engines = permanents.tagged(["engine_draw", "engine_tokens", "repeatable_burn", "planeswalker"]);
let support = permanents.without(["land", "creature"]);
term("bodies", ln(BODIES_OFFSET + mine.outlook_bodies + permanents.unknown * weights.unknown.permanent), creatures);
term("toughness", sqrt(creatures.sum("toughness", weights.unknown.toughness)), creatures);
term("combat_skills", skilled.count, skilled);
term("engines", engines.count, engines);
term("support", sqrt(support.sum("mana_value", 0)), support);

// The hand. Each card counts in full if it can be cast now, and for less the longer it must wait.
let hand = you.hand;
let mana = you.full_mana;
let lands = hand.tagged("land");
let later_mana = mana.plus(lands);
let spells = hand.tagged(["creature", "creature_removal", "counterspell", "token_maker"]).without("land");
let on_color = later_mana.has_colors_for(spells);
let unseen = hand.unknown;
// As with the cards that we see, fewer of the unseen ones can be cast while mana is short.
let unseen_ready = unseen * min(1.0, w.unseen_ready.at_first + w.unseen_ready.for_each_mana * mana.total);
let power_in_hand = unseen_ready * w.unseen.body;
for card in spells {
    let cost = card.mana_value ?? weights.unknown.mana_value;
    let mana_short = cost - mana.total;
    let soon = 1.0;
    if mana_short > 0 {
        let turns_to_wait = mana_short - min(1, lands.count);
        let lands_to_draw = max(0, mana_short - lands.count);
        soon = w.wait ** turns_to_wait * w.lack ** lands_to_draw;
    }
    if card !in on_color { soon *= w.lack ** w.color_lack; }

    if card.has("creature") {
        power_in_hand += soon * max(0.0, card.power ?? weights.unknown.power);
        term("creatures_in_hand", soon * cost, card);
    }
    if card.has(["creature_removal", "counterspell", "token_maker"]) {
        term("removal_in_hand", soon * one_if(card.has("creature_removal")), card);
        term("counterspells_in_hand", soon * one_if(card.has("counterspell")), card);
        term("tokens_in_hand", soon * one_if(card.has("token_maker")), card);
    }
}
if unseen > 0 {
    term("creatures_in_hand", unseen_ready * w.unseen.mana);
    term("removal_in_hand", unseen_ready * w.unseen.removal);
    term("counterspells_in_hand", unseen_ready * w.unseen.counterspell);
    term("tokens_in_hand", unseen_ready * w.unseen.tokens);
}
term("flyers_in_hand", spells.tagged("creature").count_of("flying") + unseen * w.unseen.flyer);
term("power_in_hand", sqrt(power_in_hand));
term("mana", min(mana.total, w.enough_mana));
term("development", ln(1.0 + min(mana.total, w.enough_lands)));
term("lands_to_come", ln(1.0 + min(later_mana.total + unseen * w.unseen.land, w.enough_mana)));
term("damage_to_come", ln(1.0 + (race?.power ?? 0.0) + power_in_hand * w.wait * w.lack));

// The deck. What is in it counts only when both decks are known, or the known one would always look different.
let left = if state.stated(you.id + ":library") { you.library_count } else { w.short_library };
term("cards_left", min(0.0, left - w.short_library));
if you.deck_colors != () && opp.deck_colors != () {
    let draws = you.library.without("land");
    term("castable_draws", ratio(later_mana.has_colors_for(draws).count, draws.count));
    // This one falls when such a card is drawn, so the built-in profiles leave it out. Profiles that people fitted use it.
    term("strong_draws", ratio(draws.count_of(["token_maker", "anthem", "sweeper", "legendary"]), left));
    // These say which deck it is, and no play or draw changes them. Among many players they would swamp the early game.
    if state.players.len() == 2 {
        let deck = you.deck;
        term("strong_deck", ratio(deck.count_of(["token_maker", "anthem", "sweeper", "legendary"]), deck.count));
        term("flying_deck", ratio(deck.count_of("flying"), deck.count));
    }
}
