id: pcgn-ambiguous-card
severity: error
summary: A short name on a sheet fits several cards.
on: [ambiguous_name]
message: '"${fact.name}" fits ${fact.options.len} cards'
help: write more of it to tell ${show(fact.options.extract(0, 6))}${if fact.options.len > 6 { " and the rest" } else { "" }} apart
docs: |
  A name is completed from the cards in its zone, then the player's decklist, then the cards that they have named, then the
  database. The first of these with any match must have only one.
examples:
  match:
    - { text: "[Deck1 \"Harbor Gull; Harbor Guard\"]\ncast harbor", expect: { message: fits 2 cards } }
  no_match:
    - { text: "[Deck1 \"Harbor Gull; Harbor Guard\"]\ncast h gul" }
