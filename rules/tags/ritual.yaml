id: ritual
summary: Makes mana once. The amount is the mana made, before the card's own cost.
match:
  - text: '\badd (?<mana><symbols>)'
    without: '"[^"]*add '
    types: [instant, sorcery]
  - text: '\badd (?<amount><number>) (mana|\{)'
    without: '"[^"]*add '
    types: [instant, sorcery]
  - text:
      - '^(when ~ enters,|[^."]*(sacrifice|exile) ~[^.:"]*:) [^."]*\badd (?<mana><symbols>)'
      - '^(when ~ enters,|[^."]*(sacrifice|exile) ~[^.:"]*:) [^."]*\badd (?<amount><number>) mana'
examples:
  match:
    - { type: Instant, text: 'Add {R}{R}{R}{R}.', amount: 4 }
    - { type: Artifact, text: '{T}, Sacrifice this artifact: Add two mana of any one color.', amount: 2 }
  no_match:
    - { type: Artifact, text: '{T}: Add {C}.' }
    - { type: Sorcery, text: 'Create a 0/1 Crab creature token with "Sacrifice this token: Add {U}."' }
