id: commander-tax
severity: warning
summary: A commander is cast again without its tax.
about: play
on: [cost_unpaid]
when: fact.name == "tax"
message: ${fact.card} costs ${fact.expected} with its commander tax, but only ${fact.stated} is paid
help: each earlier cast from the command zone adds ${replay.game.commander_tax} to the cost
docs: |
  The tax is `commander_tax` in the game's definition.
examples:
  match:
    - board: { P1: { command: { c1: Bear }, battlefield: [6x Forest] } }
      events:
        - { a: P1, CAST: { card: c1, cost: { mana: ["{G}", "{G}"] } } }
        - MOVE: { obj: c1, from: "P1:command", to: stack }
        - MOVE: { obj: c1, from: stack, to: "P1:command" }
        - { a: P1, CAST: { card: c1, cost: { mana: ["{G}", "{G}"] } } }
      expect: { message: "costs {3}{G} with its commander tax, but only {G}{G}" }
  no_match:
    - board: { P1: { command: { c1: Bear }, battlefield: [6x Forest] } }
      events:
        - { a: P1, CAST: { card: c1, cost: { mana: ["{G}", "{G}"] } } }
        - MOVE: { obj: c1, from: "P1:command", to: stack }
        - MOVE: { obj: c1, from: stack, to: "P1:command" }
        - { a: P1, CAST: { card: c1, cost: { mana: ["{G}", "{G}", "{G}", "{G}"] } } }
