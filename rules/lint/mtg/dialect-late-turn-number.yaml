id: dialect-late-turn-number
severity: note
summary: A producer marks a turn's opening events with the turn before.
on: [dialect_quirk]
when: fact.name == "late-turn-number"
message: ${fact.expected} gives a turn's first events the last turn's time marker
label: the first case
help: '`manalint convert` writes the file as plain notation'
docs: |
  Forge advances the number at upkeep, so the ACTIVE_PLAYER_CHANGE and the untaps of turn 5 are marked T4. They are read as
  the start of turn 5.
examples:
  match:
    - events:
        - { t: T0.PREGAME, ACTIVE_PLAYER_CHANGE: { new_player: P1, turn_number: 1 } }
        - { t: T1.MP1, PHASE_CHANGE: { phase: MAIN_1 } }
        - { t: T1.CLEANUP, ACTIVE_PLAYER_CHANGE: { new_player: P2, turn_number: 2 } }
      set: { /meta/win_condition: North has won by far, /scenario: null, /card_index/c1: { name: Bear, type: Land, cost: no cost } }
      expect: { at: /events/0/t, count: 1 }
  no_match:
    - events: [{ t: T1.UP, ACTIVE_PLAYER_CHANGE: { new_player: P1, turn_number: 1 } }]
      set: { /meta/win_condition: North has won by far, /scenario: null, /card_index/c1: { name: Bear, type: Land, cost: no cost } }
