id: uncreated-token
severity: warning
summary: A token appears with no event that makes it.
on: [uncreated_token]
message: the token ${fact.card} appears from nowhere
help: 'make it first, with a MOVE from "none" to "battlefield" that names its controller'
docs: |
  The notation has no event for making a token; manalint reads a MOVE from `none` as that. Without one, the token is
  missing from the board until it is first mentioned.
examples:
  match:
    - events: [{ TAP: { obj: t1, tapped: true } }]
      expect: { at: /events/0/data/obj, message: the token t1 appears from nowhere }
  no_match:
    - events:
        - MOVE: { obj: t1, card_name: Soldier, from: none, to: battlefield, controller: P1 }
        - TAP: { obj: t1, tapped: true }
