id: decklist-unreadable-line
severity: error
summary: A line of a decklist is neither a card, a heading nor a comment.
on: [unreadable_line]
message: ${fact.name}
help: a card's line has its count and its name; a comment starts with `//` or `#`
docs: |
  For a list in text, CSV or XML. The line may hold any cards, so the deck's size is then not checked, and
  `formations detect` and `stats --deck` refuse the list.
examples:
  match:
    - { text: "Deck\n4 Bear\nfour Hawk\n52 Forest", expect: { message: four Hawk, count: 1 } }
    - { text: "Count,Name\n4,Bear\nsome,Hawk\n52,Forest", expect: { message: expected a count } }
  no_match:
    - { text: "Deck\n4x Bear (ABC) 12 *F*\n// lands\n56 Forest" }
