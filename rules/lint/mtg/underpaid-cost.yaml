id: underpaid-cost
severity: warning
summary: Less mana is paid for a spell or ability than it costs.
about: play
on: [cost_unpaid, sources_lacking]
when: fact.name in ["amount", "owned"]
message: |-
  ${fact.card} costs ${cost_in_words(fact)}, but ${
      if fact.kind == "cost_unpaid" { if fact.stated == "{0}" { "nothing is paid" } else { "only " + fact.stated + " is paid" } }
      else if fact.name == "owned" { fact.player.id + " has only " + fact.stated + " mana left" }
      else { "what is tapped for it makes only " + fact.stated }}
help: add the land or the tap that is missing, or correct the card
docs: |
  The cost takes in every known change to it, and each other way that the card can be cast. All that a player taps in
  one step goes into one pool. In a log with no taps, a turn's spells are set against all the mana that the player
  has.
examples:
  match:
    - board: { P1: { hand: { c1: Giant }, battlefield: [5x Mountain] } }
      events:
        - { a: P1, CAST: { card: c1, cost: { mana: ["{R}", "{R}"] } } }
      expect: { message: "costs {4}{R}, but only {R}{R} is paid" }
    - board: { P1: { hand: { c1: Giant }, battlefield: { c2: Mountain } } }
      events:
        - { a: P1, CAST: { card: c1 } }
        - TAP: { obj: c2, tapped: true }
      expect: { message: "what is tapped for it makes only 1" }
    - cards: { Toll: { type: Enchantment, cost: "{1}", text: "Creature spells cost {1} more to cast." } }
      board: { P1: { hand: { c1: Bear }, battlefield: [2x Forest] }, P2: { battlefield: { c5: Toll } } }
      events:
        - { a: P1, CAST: { card: c1 } }
      expect: { message: "costs {2}{G} with Toll (c5), but P1 has only 2 mana left" }
  no_match:
    - board: { P1: { hand: { c1: Bear }, battlefield: { c2: Forest, c3: Forest } } }
      events:
        - { a: P1, CAST: { card: c1, cost: { mana: ["{G}", "{G}"] } } }
        - TAP: { obj: c2, tapped: true }
        - TAP: { obj: c3, tapped: true }
    - name: words that are not understood speak of costs
      cards: { Oddity: { type: Enchantment, cost: "{1}", text: "On Tuesdays, your spells cost what you please." } }
      board: { P1: { hand: { c1: Giant }, battlefield: [Mountain, Oddity] } }
      events:
        - { a: P1, CAST: { card: c1, cost: { mana: ["{R}"] } } }
