id: mulligan-event-mismatch
severity: warning
summary: A MULLIGAN event's hand sizes do not fit its decision.
on: [MULLIGAN]
when: |
  let before = event.data.hand_size_before;
  let after = event.data.hand_size_after;
  let lost = before - after;
  if event.data.decision == "keep" {
      let bottomed = event.data.cards_to_bottom?.len ?? 0;
      return lost != 0 && lost != bottomed;
  }
  // -1 stands for a size that is not known yet.
  after != -1 && lost !in [0, 1]
message: the hand goes from ${event.data.hand_size_before} to ${event.data.hand_size_after} cards on a ${event.data.decision}
at: /data/hand_size_after
docs: |
  A mulligan costs one card, or none when it is free or paid for later. A keep costs only the cards put on the bottom.
examples:
  match:
    - events: [{ t: T0.PREGAME, a: P1, MULLIGAN: { decision: mulligan, hand_size_before: 7, hand_size_after: 4 } }]
      expect: { at: /events/0/data/hand_size_after, message: the hand goes from 7 to 4 cards on a mulligan }
  no_match:
    - events: [{ t: T0.PREGAME, a: P1, MULLIGAN: { decision: mulligan, hand_size_before: 7, hand_size_after: 6 } }]
