id: pcgn-misspelt-card
severity: error
summary: A name is close to that of a card in the zone or the deck, or of a basic land.
on: [misspelt_name]
message: there is no "${fact.name}" here
help: did you mean ${fact.expected}?
fix:
  when: fact.repair != ()
  edits: fact.repair
docs: |
  Later moves that spell it properly are taken to mean the same card. A name that the card database has is never a misspelling.
examples:
  match:
    - { text: "land Mountian", expect: { at: /game/0/move, message: 'there is no "Mountian" here', fixed: land Mountain } }
    - text: "[Deck1 \"Harbor Gull; Island\"]\ncast Harbour Gull"
      expect: { at: /game/0/move, message: 'there is no "Harbour Gull" here', fixed: cast Harbor Gull }
    - set:
        /game:
          - { player: "1", move: "hand>Harbor Gull>battlefield" }
          - { player: "1", move: "battlefield>Habor Gull>hand" }
      expect: { at: /game/1/move, message: 'there is no "Habor Gull" here' }
  no_match:
    - { text: "[Deck1 \"Harbor Gull; Island\"]\ncast gull" }
    - { text: "cast Harbor Gull\ncast Harbor Bull" }
