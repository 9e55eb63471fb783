id: missing-comma
severity: error
summary: Two items on separate lines have no comma between them.
on: [missing_comma]
message: a comma is missing between two items
label: add a comma after this
fix: { safe: true, edits: fact.repair }
docs: |
  A line ends with a whole value and the next begins with another, as happens when an event is pasted in by hand.
examples:
  match:
    - text: "{\"format\": \"mtg-replay\"\n\"events\": []}"
      expect: { message: a comma is missing between two items, fixed: '"mtg-replay",' }
  no_match:
    - { text: "{\"format\": \"mtg-replay\",\n\"events\": []}" }
