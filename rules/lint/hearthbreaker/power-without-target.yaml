id: hearthbreaker-power-without-target
severity: warning
summary: A Mage's or Priest's hero power has no target.
on: [hero_power]
when: |
  fact.name in replay.game.aimed_powers && !fact.stated.has_target
      && !replay.game.new_power_cards.some(|name| name != "Shadowform" && name in fact.options)
message: ${fact.name}'s hero power needs a target
docs: |
  These two powers are aimed at a character. The rule is silent when either deck has a card that could have replaced the
  power with one that is not aimed.
examples:
  match:
    - text: "deck(Hunter, Imp)\ndeck(Mage, Imp)\nrandom(1,0,0,0,0,0,0,0)\nstart()\npower()"
      expect: { at: /moves/1, message: Mage's hero power needs a target }
  no_match:
    - { text: "deck(Hunter, Imp)\ndeck(Mage, Imp)\nrandom()\nstart()\npower()" }
