id: combo-piece-not-in-deck
severity: error
summary: A combo names a card that the deck does not hold.
on: [unlisted_piece]
message: ${fact.name} is not in the deck
help: ${if fact.suggestion != () { suggest(fact) } else { "add it to \"main\", or take the combo out" }}
fix:
  when: fact.suggestion != ()
  edits: fact.spot.replace(fact.suggestion)
docs: |
  The pieces of `deck_rules.combos` and `dont_combos` must be under `commander` or `main`. Case does not matter, and a card of
  two faces may go by its first.
examples:
  match:
    - set: { /deck_rules/combos/0/pieces/1: Grove Quen }
      expect: { at: /deck_rules/combos/0/pieces/1 }
    - set: { /deck_rules/combos/0/pieces/0: Spider, /sideboard: [{ quantity: 1, name: Spider }] }
      expect: { at: /deck_rules/combos/0/pieces/0, message: Spider is not in the deck }
  no_match:
    - set: { /deck_rules/combos/0/pieces/0: druid, /main/1/name: Druid // Elder Druid }
