id: redundant-tap
severity: warning
summary: A permanent is tapped while tapped, or untapped while untapped.
on: [tap_repeated]
message: ${fact.card} is already ${if fact.stated { "tapped" } else { "untapped" }}
at: /data/tapped
related:
  - { at: fact.earlier, label: 'since ${fact.earlier}' }
help: add the missing TAP event, or correct the id
docs: |
  A log that never untaps anything is taken to leave the untap step out, and is not faulted for it.
examples:
  match:
    - board: { P1: { battlefield: { c1: Forest } } }
      events: [{ TAP: { obj: c1, tapped: true } }, { TAP: { obj: c1, tapped: true } }]
      expect: { at: /events/1/data/tapped }
  no_match:
    - board: { P1: { battlefield: { c1: Forest } } }
      events: [{ TAP: { obj: c1, tapped: true } }, { t: T2.MP1, a: P2, PASS_PRIORITY: {} }, { t: T3.MP1, TAP: { obj: c1, tapped: true } }]
