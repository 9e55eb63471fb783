id: too-many-copies
severity: warning
summary: A player has more copies of a card than their deck holds, or may hold.
about: play
on: [copies]
when: |
  if fact.expected != () { return true; }
  // With no decklist, only the format's limit can be broken. Limited has none.
  let game_type = (replay.meta?.get("game_type") ?? "").to_string().to_lower();
  let limits = #{ commander: 1, brawl: 1, oathbreaker: 1, constructed: 4, standard: 4, pioneer: 4, modern: 4, legacy: 4, vintage: 4, pauper: 4 };
  let limit = limits.get(game_type);
  // A small deck is a casual one, whatever the game is called.
  let is_casual = fact.player.deck != () && fact.player.deck.count < 60;
  limit != () && !is_casual && fact.stated > limit && fact.card.known && !fact.card.has("any_number_allowed")
message: |-
  ${fact.player.id} has ${fact.stated} copies of ${fact.card.name}, but ${
      if fact.expected != () { `their deck holds ${fact.expected}` } else { `a ${game_type} deck may hold ${limit}` }}
help: correct the name, or the decklist
docs: |
  Tokens do not count, nor basic lands where there is no decklist. A card that went back into a library may have come
  out under another id, so it counts only where the file lists the libraries from the start.
examples:
  match:
    - board: { P1: { graveyard: [5x Spark] } }
      events:
        - { t: T1.END, PHASE_CHANGE: { phase: END, active_player: P1 } }
      expect: { message: "P1 has 5 copies of Spark, but a constructed deck may hold 4" }
  no_match:
    - board: { P1: { graveyard: [5x Spark] } }
      set: { /meta/game_type: Draft }
      events:
        - { t: T1.END, PHASE_CHANGE: { phase: END, active_player: P1 } }
    - cards: { Swarm: { type: Creature, cost: "{B}", power: 1, toughness: 1, text: A deck can have any number of cards named Swarm. } }
      board: { P1: { graveyard: [5x Swarm] } }
      events:
        - { t: T1.END, PHASE_CHANGE: { phase: END, active_player: P1 } }
