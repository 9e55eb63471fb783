id: wrong-mana
severity: warning
summary: A spell or ability is paid for with mana of the wrong colours.
about: play
on: [cost_unpaid, sources_lacking]
when: fact.name == "colors"
message: |-
  ${fact.card} costs ${cost_in_words(fact)}, but ${
      if fact.kind == "cost_unpaid" { fact.stated + " is paid" } else { fact.player.id + "'s mana cannot be of those colours" }}
help: correct the mana, or the card
docs: |
  A land whose text is not understood is taken to make any colour.
examples:
  match:
    - board: { P1: { hand: { c1: Bear }, battlefield: [2x Forest] } }
      events:
        - { a: P1, CAST: { card: c1, cost: { mana: ["{R}", "{R}"] } } }
      expect: { message: "costs {1}{G}, but {R}{R} is paid" }
    - board: { P1: { hand: { c1: Bear }, battlefield: { c2: Swamp, c3: Swamp } } }
      events:
        - { a: P1, CAST: { card: c1 } }
        - TAP: { obj: c2, tapped: true }
        - TAP: { obj: c3, tapped: true }
      expect: { message: "P1's mana cannot be of those colours" }
  no_match:
    - board: { P1: { hand: { c1: Bear }, battlefield: { c2: Swamp, c3: Druid } } }
      events:
        - { a: P1, CAST: { card: c1, cost: { mana: ["{B}", "{G}"] } } }
        - TAP: { obj: c2, tapped: true }
        - TAP: { obj: c3, tapped: true }
