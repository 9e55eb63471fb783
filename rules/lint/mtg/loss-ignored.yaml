id: loss-ignored
severity: warning
summary: Play goes on, though a player has lost to poison or commander damage.
about: play
on: [loss_ignored]
when: |
  // These formats have commanders, but no commander damage.
  let game_type = (replay.meta?.get("game_type") ?? "").to_string().to_lower();
  fact.name == "poison" || !["brawl", "oathbreaker", "duel"].some(|name| name in game_type)
message: |-
  play goes on, but ${fact.player.id} has ${if fact.name == "poison" { `${fact.stated} poison counters` }
  else { `taken ${fact.stated} combat damage from the commander ${fact.card}` }}
help: end the game here, or correct the count
docs: |
  The limits are `lethal_poison` and `lethal_commander_damage` in the game's definition. `play-after-loss` is the rule
  for a player with no life.
examples:
  match:
    - events:
        - COUNTERS: { obj: P2, counter_type: poison, delta: 10, new_total: 10 }
        - { t: T2.UP, ACTIVE_PLAYER_CHANGE: { new_player: P2, turn_number: 2 } }
      expect: { message: "P2 has 10 poison counters" }
    - cards: { Colossus: { type: Legendary Creature, cost: "{0}", power: 21, toughness: 1, text: Haste } }
      board: { P1: { command: { c1: Colossus } }, P2: { life: 40 } }
      events:
        - { a: P1, CAST: { card: c1 } }
        - MOVE: { obj: c1, from: "P1:command", to: stack }
        - MOVE: { obj: c1, from: stack, to: battlefield }
        - { t: T1.COMBAT, a: P1, DECLARE_ATTACKERS: { attackers: { c1: P2 } } }
        - DAMAGE: { source: c1, target: P2, amount: 21, type: combat }
        - LIFE: { player: P2, delta: -21, new_total: 19 }
        - { t: T2.UP, ACTIVE_PLAYER_CHANGE: { new_player: P2, turn_number: 2 } }
      expect: { message: "taken 21 combat damage from the commander Colossus" }
  no_match:
    - events:
        - COUNTERS: { obj: P2, counter_type: poison, delta: 9, new_total: 9 }
        - { t: T2.UP, ACTIVE_PLAYER_CHANGE: { new_player: P2, turn_number: 2 } }
    - cards: { Colossus: { type: Legendary Creature, cost: "{0}", power: 21, toughness: 1, text: Haste } }
      board: { P1: { command: { c1: Colossus } }, P2: { life: 40 } }
      set: { /meta/game_type: Brawl }
      events:
        - { a: P1, CAST: { card: c1 } }
        - MOVE: { obj: c1, from: "P1:command", to: stack }
        - MOVE: { obj: c1, from: stack, to: battlefield }
        - { t: T1.COMBAT, a: P1, DECLARE_ATTACKERS: { attackers: { c1: P2 } } }
        - DAMAGE: { source: c1, target: P2, amount: 21, type: combat }
        - LIFE: { player: P2, delta: -21, new_total: 19 }
        - { t: T2.UP, ACTIVE_PLAYER_CHANGE: { new_player: P2, turn_number: 2 } }
