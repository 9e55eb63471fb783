id: mulligan-event-mismatch
severity: warning
summary: A MULLIGAN event's hand sizes do not fit its decision.
on: [MULLIGAN]
when: |
  let lost = event.data.hand_size_before - event.data.hand_size_after;
  let bottomed = event.data.cards_to_bottom?.len ?? 0;
  if event.data.decision == "keep" { lost != 0 && lost != bottomed } else { event.data.hand_size_after != -1 && !(lost in [0, 1]) }
message: the hand goes from ${event.data.hand_size_before} to ${event.data.hand_size_after} cards on a ${event.data.decision}
at: /data/hand_size_after
docs: |
  A mulligan costs one card, or none when it is free or paid for later. A keep costs only the cards put on the bottom.
examples:
  match:
    - events: [{ t: T0.PREGAME, a: P1, MULLIGAN: { decision: mulligan, hand_size_before: 7, hand_size_after: 4 } }]
  no_match:
    - events: [{ t: T0.PREGAME, a: P1, MULLIGAN: { decision: mulligan, hand_size_before: 7, hand_size_after: 6 } }]
