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
  enough_mana: 5
  short_library: 12
  # What an unseen card in hand adds, on average.
  unseen: { body: 0.7, mana: 0.85, removal: 0.13, counterspell: 0.02, tokens: 0.05 }
examples:
  match:
    - name: "P1 is next, and the one blocker stops the giant: 2 of 4 life get through"
      board:
        P1: { battlefield: [Giant, Bear] }
        P2: { life: 4, battlefield: [Rampart] }
      expect: { P1.moves_next: 1, P2.moves_next: 0, P1.next_attack: 0.5, P1.breakthrough: 0.5, P1.safe_attack: 1, P1.evasion: 0 }
    - name: "Removal with no land of its colour in sight: 0.7 × 0.7"
      board: { P1: { battlefield: [2x Forest], hand: [Smite Down] } }
      expect: { P1.removal_in_hand: 0.49, P1.mana: 2 }
---*/
let life = max(0.0, to_float(you.life ?? weights.unknown.life));
let their_life = max(1.0, to_float(opp.life ?? weights.unknown.life));
let moves_next = one_if(you.turns_to_wait == 0);
let permanents = you.battlefield;
let hand = you.hand;

// The last points of life matter most. Ten poison counters are as deadly as no life.
term("moves_next", moves_next);
term("life", sqrt(life));
term("last_life", ln(1.0 + life * max(0.0, 1.0 - you.counters("poison") / 10.0)));

// The race. Each blocker is taken to stop one of the largest attackers.
let ours = mine.fighters;
let attackers = ours.attackers;
let power = 0.0;
if attackers.any {
    let blockers = theirs.fighters.blockers;
    let air_cover = blockers.count_of(["flying", "reach"]);
    let flyers = attackers.tagged("flying");
    let evasive = flyers.sorted("power", weights.unknown.power).sum_after(air_cover) + attackers.tagged("unblockable").sum("power", weights.unknown.power);
    power = ours.powers.sum_after(0);
    term("evasion", sqrt(evasive), flyers);
    term("breakthrough", min(1.0, max(evasive, ours.powers.sum_after(blockers.count)) / their_life), attackers);

    let at_once = max(evasive, ours.powers.sum_after(blockers.untapped.count)) + mine.reach.in_hand;
    term("next_attack", moves_next * min(1.0, at_once / their_life), attackers);

    let safe = if blockers.any { attackers.above("toughness", blockers.sorted("power", weights.unknown.power)[0]) } else { attackers };
    if air_cover == 0 { safe = (safe - flyers) + flyers; }
    term("safe_attack", min(1.0, safe.sum("power", weights.unknown.power) / their_life), safe);

    let healers = attackers.tagged("lifelink");
    if healers.any { term("lifelink", sqrt(healers.sum("power", weights.unknown.power)), healers); }
}

// The board. A body is the geometric mean of power and toughness, and the first few count most.
let body = 0.0;
for creature in ours.all {
    body += sqrt(max(0.3, (creature.power ?? weights.unknown.power) + 0.3) * max(0.3, (creature.toughness ?? weights.unknown.toughness) + 0.3));
}
term("bodies", ln(2.0 + body + permanents.unknown * weights.unknown.permanent), ours.all);
term("toughness", sqrt(ours.all.sum("toughness", weights.unknown.toughness)), ours.all);
let skilled = ours.all.tagged(["deathtouch", "first_strike", "double_strike", "lifelink", "vigilance"]);
term("combat_skills", skilled.count, skilled);
let engines = permanents.tagged(["engine_draw", "engine_tokens", "repeatable_burn", "planeswalker"]);
term("engines", engines.count, engines);
let support = permanents.without(["land", "creature"]);
term("support", sqrt(support.sum("mana_value", 0)), support);

// The hand, each card by how soon it can be cast.
let mana = you.full_mana;
let total = mana.total;
let lands = hand.tagged("land");
let later_mana = mana.plus(lands);
let spells = hand.tagged(["creature", "creature_removal", "counterspell", "token_maker"]).without("land");
let on_color = later_mana.has_colors_for(spells);
let unseen = hand.unknown;
let coming = unseen * w.unseen.body;
for card in spells {
    let beyond = (card.mana_value ?? weights.unknown.mana_value) - total;
    let soon = if beyond > 0 { w.wait ** (beyond - min(1, lands.count)) * w.lack ** max(0, beyond - lands.count) } else { 1.0 };
    if !(card in on_color) { soon *= w.lack ** w.color_lack; }
    if card.has("creature") {
        coming += soon * max(0.0, card.power ?? weights.unknown.power);
        term("creatures_in_hand", soon * (beyond + total), card);
    }
    if card.has(["creature_removal", "counterspell", "token_maker"]) {
        term("removal_in_hand", soon * one_if(card.has("creature_removal")), card);
        term("counterspells_in_hand", soon * one_if(card.has("counterspell")), card);
        term("tokens_in_hand", soon * one_if(card.has("token_maker")), card);
    }
}
if unseen > 0 {
    term("creatures_in_hand", unseen * w.unseen.mana);
    term("removal_in_hand", unseen * w.unseen.removal);
    term("counterspells_in_hand", unseen * w.unseen.counterspell);
    term("tokens_in_hand", unseen * w.unseen.tokens);
}
term("mana", min(total, w.enough_mana));
term("damage_to_come", ln(1.0 + power + coming * w.wait * w.lack));

// The deck. What is in it counts only when both decks are known, or the known one would always look different.
let left = if state.stated(you.id + ":library") { you.library_count } else { w.short_library };
term("cards_left", min(0.0, left - w.short_library));
if you.deck_colors != () && opp.deck_colors != () {
    let draws = you.library.without("land");
    term("castable_draws", ratio(later_mana.has_colors_for(draws).count, draws.count));
    term("strong_draws", ratio(draws.count_of(["token_maker", "anthem", "sweeper", "legendary"]), left));
}
