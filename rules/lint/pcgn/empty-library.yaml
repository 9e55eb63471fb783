id: pcgn-empty-library
severity: error
summary: More cards leave a library than its decklist has.
on: [empty_zone, unknown_object]
once: true
when: fact.name.ends_with(":library")
message: this library has no cards left
docs: |
  Runs only for a player with a whole decklist.
examples:
  match:
    - text: "[Deck1 \"40 Forest\"]\nland Forest\ndraw 34"
      expect: { at: /game/1, message: this library has no cards left }
  no_match:
    - { text: "[Deck1 \"40 Forest\"]\nland Forest\ndraw 33" }
