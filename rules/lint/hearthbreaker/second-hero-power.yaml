id: hearthbreaker-second-hero-power
severity: error
summary: The hero power is used twice in a turn.
on: [hero_power]
when: |
  if fact.earlier == () { return false; }
  let allowing = replay.game.extra_power_cards;
  if fact.stated.moves_between > 0 { allowing += replay.game.new_power_cards; }
  !allowing.some(|name| name in fact.options)
message: the hero power is used again in the same turn
related:
  - { at: fact.earlier, label: it was used here }
docs: |
  A hero power can be used once a turn. A card such as Shadowform replaces it with a fresh one, so the rule is silent when
  either deck has such a card and a move lies between the two uses. Those cards are listed in
  `rules/games/hearthbreaker.yaml`.
examples:
  match:
    - { text: "deck(Hunter, Imp)\nstart()\npower()\nplay(0)\npower()", expect: { at: /moves/3 } }
    - text: "deck(Priest, Shadowform)\nstart()\npower(p1)\npower(p1)"
      expect: { at: /moves/2, message: the hero power is used again in the same turn }
  no_match:
    - { text: "deck(Priest, Shadowform)\nstart()\npower(p1)\nplay(0)\npower(p2)" }
    - { text: "deck(Hunter, Imp)\nstart()\npower()\nend()\nstart()\npower()" }
