id: pcgn-whose-life
severity: warning
summary: After an attack, a sheet gives a loss of life to the attacker by default.
on: [unowned_life]
when: fact.stated.attackers > 0 && fact.stated.delta < 0
message: this is read as the life of ${seat(fact.player)}, who is attacking
help: 'say whose it is, as in `${fact.expected}: ${fact.name}`, or give both totals, as in `life 20-17`'
fix:
  edits: fact.spot.replace_text(fact.expected + " " + fact.name)
docs: |
  A move with no player is that of the active one, and a life total is no exception.
examples:
  match:
    - text: "cast Bear\nnext\nnext\nattack Bear\nlife 18"
      expect: { at: /game/4/move, message: "this is read as the life of player 1, who is attacking", fixed: P2 life 18 }
  no_match:
    - { text: "cast Bear\nnext\nnext\nattack Bear\nlife 20-18" }
    - { text: "land Swamp\nlife -2" }
