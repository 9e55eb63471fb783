id: optcg-illegal-format
severity: error
summary: The match's format is not one that the game's definition lists.
on: [match_created]
when: |
  let formats = [];
  for name in replay.game.deck_rules.get("legal_formats") ?? [] {
      let id = name.to_lower();
      id.replace(" ", "_");
      formats.push(id);
  }
  "legal_formats" in replay.game.deck_rules && event.data.format != () && event.data.format !in formats
message: there is no format "${event.data.format}"
at: /format
help: use one of ${formats}
docs: |
  A log writes the names of `deck_rules.legal_formats` in lower case, with `_` for a space.
examples:
  match:
    - set: { /events/0/format: modern }
      expect: { at: /events/0/format, message: 'there is no format "modern"' }
  no_match:
    - set: { /events/0/format: limited_sealed }
