id: override-not-in-deck
severity: warning
summary: A mulligan value is given for a card that the deck does not hold.
on: [unlisted_override]
message: ${fact.name} has a mulligan value, but is not in the deck
help: ${if fact.suggestion != () { suggest(fact) } else { "take this override out" }}
fix:
  when: fact.suggestion != ()
  edits: fact.spot.replace(fact.suggestion)
docs: |
  An entry of `deck_rules.mulligan.card_overrides` does nothing unless its card can be drawn.
examples:
  match:
    - set: { /deck_rules/mulligan/card_overrides: [{ name: Spider, value: 1 }] }
      expect: { message: "Spider has a mulligan value, but is not in the deck" }
  no_match:
    - set: { /deck_rules/mulligan/card_overrides: [{ name: Druid, value: 1 }] }
