id: hearthbreaker-attack-side
severity: error
summary: The attacker is not the active player's, or it attacks its own side.
on: [attack_side]
when: |
  let attacker = fact.stated.attacker;
  let is_out_of_turn = attacker != () && fact.expected != () && attacker != fact.expected;
  is_out_of_turn || (attacker != () && attacker == fact.stated.target)
message: ${attacker} attacks ${if is_out_of_turn { "in " + fact.expected + "'s turn" } else { "their own side" }}
at: fact.spot.at(if is_out_of_turn { "/character" } else { "/target" })
help: p1 is whoever went first, whatever the order of the decks
docs: |
  A character of the player whose turn it is attacks one of the opponent's. An attack that a card turns aside is still
  written as it was declared.
examples:
  match:
    - { text: "deck(Mage, Imp)\nstart()\nplay(0)\nattack(p2, p1)", expect: { at: /moves/2/character } }
    - { text: "deck(Mage, Imp)\nstart()\nsummon(0, 0)\nattack(p1:0, p1)", expect: { at: /moves/2/target } }
  no_match:
    - { text: "deck(Mage, Imp)\nstart()\nend()\nstart()\nsummon(0, 0)\nattack(p2:0, p1)" }
