id: optcg-rejected-deck
severity: error
summary: A match is played with a deck that failed validation.
on: [deck_validated]
when: |
  let codes = event.data.violation_codes ?? [];
  let later = if !event.data.legal { events_until(event, ["match_started"]) } else { [] };
  let is_played = later.some(|other| other.type == "match_started")
    && !later.some(|other| other.type == "deck_declared" && other.player == event.player);
  is_played || (event.data.legal && !codes.is_empty)
message: >-
  ${event.player}'s deck is ${if is_played { "not legal, yet the match starts" } else { "called legal, yet has violations" }}
at: /legal
docs: |
  A deck that is not legal must be declared again before `match_started`, and a legal one has no `violation_codes`.
examples:
  match:
    - set: { /events/2: { kind: deck_validated, match_id: m, player_id: P1, legal: false } }
      expect: { at: /events/2/legal, message: "P1's deck is not legal, yet the match starts" }
    - set: { /events/2: { kind: deck_validated, match_id: m, player_id: P1, legal: true, violation_codes: [size] } }
      expect: { at: /events/2/legal, message: "P1's deck is called legal, yet has violations" }
  no_match:
    - set: { /events/2: { kind: deck_validated, match_id: m, player_id: P1, legal: true, violation_codes: [] } }
