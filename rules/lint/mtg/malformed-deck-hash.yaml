id: malformed-deck-hash
severity: warning
summary: A `deck_hash` is not 16 hex digits in lower case.
on: [file]
for_each: replay.meta.players
when: '!is_deck_hash(item.deck_hash)'
message: '"${item.deck_hash}" is not a deck hash'
at: /deck_hash
label: expected 16 hex digits, in lower case
fix:
  when: is_deck_hash(item.deck_hash.to_lower())
  safe: true
  edits: item.at("/deck_hash").replace(item.deck_hash.to_lower())
docs: |
  Games are grouped by this value, so another spelling of it is another deck.
examples:
  match:
    - set: { /meta/players/P1/deck_hash: A3F8C2D1E9B7F604 }
      expect: { at: /meta/players/P1/deck_hash, message: '"A3F8C2D1E9B7F604" is not a deck hash', fixed: a3f8c2d1e9b7f604 }
    - set: { /meta/players/P1/deck_hash: burn }
      expect: { at: /meta/players/P1/deck_hash, message: '"burn" is not a deck hash' }
  no_match:
    - set: { /meta/players/P1/deck_hash: a3f8c2d1e9b7f604 }
