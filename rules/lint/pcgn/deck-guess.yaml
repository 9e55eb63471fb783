id: pcgn-deck-guess
severity: note
summary: A decklist in the header does not say where some cards belong, so that is guessed.
on: [deck_guess]
message: 'in this decklist, ${fact.name}'
help: the headings `Commander`, `Deck` and `Sideboard` leave nothing to guess
docs: |
  A deck tag is read as a decklist in a file of its own is.
examples:
  match:
    - { text: "[Deck1 \"40 Forest\n\n2 Bear\"]", expect: { message: taken for the sideboard } }
  no_match:
    - { text: "[Deck1 \"40 Forest; SB: 2 Bear\"]" }
