id: pcgn-unknown-card
severity: warning
summary: A card is not in the card database, or not in its player's decklist.
on: [unknown_name, unlisted_card]
message: '"${fact.name}" is not in ${if fact.kind == "unlisted_card" { "its player''s decklist" } else { "the card database" }}'
help: >-
  ${if fact.expected != () { "did you mean " + fact.expected + "?" }
  else if fact.kind == "unlisted_card" { "add it to the list, or say whose move this is" }
  else { "`manalint cards update` fetches the newest cards" }}
fix:
  when: fact.repair != ()
  edits: fact.repair
docs: |
  Needs a card database, or a whole decklist of 40 cards or more, whose sideboard counts too. The name is kept as it is
  written. Tokens are not looked up.
examples:
  match:
    - text: "[Deck1 \"40 Forest\"]\nland Island"
      expect: { at: /game/0/move, message: "\"Island\" is not in its player's decklist" }
  no_match:
    - { text: "[Deck1 \"40 Forest; SB: 1 Island\"]\nland Island" }
    - { text: "[Deck1 \"4 Forest\"]\nland Island" }
