id: active-player-mismatch
severity: error
summary: An event names another active player than the rest of its turn does.
on: [active_difference]
message: this says that it is ${fact.stated}'s turn, but turn ${state.turn} is ${fact.expected}'s
at: if event.type == "PHASE_CHANGE" { event.at("/data/active_player") } else { event.at("/data/new_player") }
label: expected ${fact.expected}
related:
  - { at: 'if event.type == "PHASE_CHANGE" { fact.earlier }', label: the turn began here }
fix:
  edits: event.at(if event.type == "PHASE_CHANGE" { "/data/active_player" } else { "/data/new_player" }).replace(fact.expected)
docs: |
  A turn belongs to the player whom most of its ACTIVE_PLAYER_CHANGE and PHASE_CHANGE events name.
examples:
  match:
    - events:
        - { t: T1.UP, PHASE_CHANGE: { phase: UPKEEP, active_player: P1 } }
        - { t: T1.DRAW, PHASE_CHANGE: { phase: DRAW, active_player: P2 } }
        - { t: T1.MP1, PHASE_CHANGE: { phase: MAIN_1, active_player: P1 } }
      expect: { at: /events/1/data/active_player, count: 1 }
  no_match:
    - events:
        - { t: T1.MP1, PHASE_CHANGE: { phase: MAIN_1, active_player: P1 } }
        - { t: T2.MP1, PHASE_CHANGE: { phase: MAIN_1, active_player: P2 } }
