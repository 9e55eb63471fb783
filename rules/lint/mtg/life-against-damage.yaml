id: life-against-damage
severity: warning
summary: A change of life or poison is not what the damage gives.
about: play
on: [life_difference]
when: fact.name != "nothing"
message: |-
  ${fact.player.id} ${switch fact.name {
      "poison" => `gets ${fact.stated} poison, but the damage from ${fact.card} gives ${fact.expected}`,
      "attack" => `loses ${-fact.stated} life, but the attackers deal at most ${-fact.expected}`,
      "lifelink" => `${life_in_words(fact.stated)}, but with the lifelink of ${fact.card} the change is ${fact.expected}`,
      _ => `${life_in_words(fact.stated)}, but is dealt ${-fact.expected} damage`,
  }}
help: correct the change, or add its other cause
docs: |
  It looks at combat damage. What a spell does is for `wrong-effect`, and losing too little is for `damage-without-
  life-change`. A sheet has no damage, so there a loss is set against the most that the attack could deal.
examples:
  match:
    - board: { P1: { battlefield: { c1: Bear } } }
      events:
        - { t: T1.COMBAT, a: P1, DECLARE_ATTACKERS: { attackers: { c1: P2 } } }
        - DAMAGE: { source: c1, target: P2, amount: 2, type: combat }
        - LIFE: { player: P2, delta: -7, new_total: 13 }
      expect: { message: "P2 loses 7 life, but is dealt 2 damage" }
    - cards: { Leech: { type: Creature, cost: "{B}", power: 2, toughness: 2, text: Lifelink } }
      board: { P1: { battlefield: { c1: Leech } } }
      events:
        - { t: T1.COMBAT, a: P1, DECLARE_ATTACKERS: { attackers: { c1: P2 } } }
        - DAMAGE: { source: c1, target: P2, amount: 2, type: combat }
        - LIFE: { player: P2, delta: -2, new_total: 18 }
        - { t: T1.END, PHASE_CHANGE: { phase: END, active_player: P1 } }
      expect: { message: "with the lifelink of Leech (c1) the change is 2" }
    - board: { P1: { battlefield: { c1: Bear } } }
      events:
        - { t: T1.COMBAT, a: P1, DECLARE_ATTACKERS: { attackers: { c1: P2 } } }
        - LIFE: { player: P2, delta: -9, new_total: 11 }
      expect: { message: "the attackers deal at most 2" }
  no_match:
    - cards: { Leech: { type: Creature, cost: "{B}", power: 2, toughness: 2, text: Lifelink } }
      board: { P1: { battlefield: { c1: Leech } } }
      events:
        - { t: T1.COMBAT, a: P1, DECLARE_ATTACKERS: { attackers: { c1: P2 } } }
        - DAMAGE: { source: c1, target: P2, amount: 2, type: combat }
        - LIFE: { player: P2, delta: -2, new_total: 18 }
        - LIFE: { player: P1, delta: 2, new_total: 22 }
