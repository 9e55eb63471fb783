id: decklist-guessed-split
severity: note
summary: A decklist does not say where some cards belong, so that is guessed.
on: [guess]
message: ${fact.name}
help: the headings `Commander`, `Deck` and `Sideboard`, and a count before each card, leave nothing to guess
docs: |
  Many exports mark the sideboard or the commander only by a blank line, or by the order of the cards. Every command reads
  the list in the way that this note says.
examples:
  match:
    - { text: "4 Bear\n56 Forest\n\n2 Hawk", expect: { message: Hawk is taken for the sideboard } }
    - { text: "99 Forest\n\nSIDEBOARD:\n1 Hawk\n\n1 Grove Queen", expect: { message: taken for the commander } }
  no_match:
    - { text: "4 Bear\n56 Forest\n\nSideboard\n2 Hawk" }
