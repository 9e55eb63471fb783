id: optcg-match-id-mismatch
severity: error
summary: An event belongs to another match than the rest.
once: true
on: [event]
when: |
  // The usual id is the one that the first two other events agree on.
  let other = state.event_at(if event.position == 0 { 1 } else { 0 });
  let witness = state.event_at(if event.position < 2 { 2 } else { 1 }) ?? other;
  let own = event.data.match_id;
  let usual = other.data.match_id;
  own != usual && own != () && usual != () && witness.data.match_id == usual
message: this event is of the match "${own}", but the log is of "${usual}"
at: /match_id
fix:
  edits: event.at("/match_id").replace(usual)
docs: |
  A log holds one match. Only the first stray event is reported.
examples:
  match:
    - set: { /events/9/match_id: other }
      expect: { at: /events/9/match_id }
    - set: { /events/0/match_id: other }
      expect: { at: /events/0/match_id }
  no_match:
    - {}
