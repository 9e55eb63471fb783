# The second recorder of the same fork, whose files say version 1.8.0. `quirks` must stay the last key.
id: forge-recorder
title: Forge's event recorder
extends: forge-exporter
needs: 2
signs:
  - { at: /events/MOVE/data/card }
  - { at: /events/MOVE/data/to, like: "P#:battlefield" }
  - { at: /events/MOVE/data/from|to, like: "shared:*|unknown" }
  - { at: /events/GAME_END }
  - { at: /events/DECLARE_ATTACKERS/data/attackers, like: "[*" }
  - { at: /events/*/t, like: "T#.* *|T#.*e*" }
  - { at: /initial_state/objects/*, key_like: "c#_*" }
quirks:
  - id: payloads
    rewrite:
      - { at: [/events/MOVE/data/card], rename: obj }
      - { at: [/events/GAME_START/data/starting_player], rename: first_player }
      - { at: [/events/ACTIVE_PLAYER_CHANGE/data/player], rename: new_player }
      - { at: [/events/ACTIVE_PLAYER_CHANGE/data/turn], rename: turn_number }
      - { at: [/events/PHASE_CHANGE/data/player], rename: active_player }
      - { at: [/events/RESOLVE/data], add: { stack: unknown } }
      - { at: [/events/CAST|ACTIVATE/data/targets/*], wrap: obj }
    repair: [flat-combat-lists, objects-keyed-by-place]
  - id: zone-names
    rewrite:
      - { at: [/events/MOVE/data/from|to], like: unknown, set: none }
  - id: phase-names
    rewrite:
      - { at: &times [/events|views_l2|learning_markers/*/t|t_start|t_end], like: "T0|T0.*", set: T0.PREGAME }
      # Each name is tried on a time marker, and on the phase of a PHASE_CHANGE.
      - at: &names [/events|views_l2|learning_markers/*/t|t_start|t_end, /events/PHASE_CHANGE/data/phase]
        matches: '(?i)^(T\d+\.)?[^.]*(post-?combat|(main|haupt|princip)[^:]*(2|nach)|(second|zweite|segunda|deuxi)[^:]*(main|haupt|princip))[^:]*'
        replace: "${1}MP2"
      - { at: *names, matches: '(?i)^(T\d+\.)?[^.]*(pr[eé]-?combat|(main|haupt|princip)[^:]*(1|vor)|(first|erste|prim|premi)[^:]*(main|haupt|princip))[^:]*', replace: "${1}MP1" }
      - { at: *names, matches: '(?i)^(T\d+\.)?[^.]*(combat|kampf|attack|attaq|atacan|attacc|angreif|block|bloq|blocc|strike|erstschlag)[^:]*', replace: "${1}COMBAT" }
      - { at: *names, matches: '(?i)^(T\d+\.)?[^.]*(untap|enttapp|gagement|enderez|desvirar)[^:]*', replace: "${1}UNTAP" }
      - { at: *names, matches: '(?i)^(T\d+\.)?[^.]*(upkeep|versorgung|entretien|mantenim|manuten)[^:]*', replace: "${1}UPKEEP" }
      - { at: *names, matches: '(?i)^(T\d+\.)?[^.]*(draw|zieh|pioche|robar|acquisiz|compra)[^:]*', replace: "${1}DRAW" }
      - { at: *names, matches: '(?i)^(T\d+\.)?[^.]*(clean|aufr|nettoyage|limpieza|limpeza|cancellaz)[^:]*', replace: "${1}CLEANUP" }
      - { at: *names, matches: '(?i)^(T\d+\.)?[^.]*(\bend|zugende|\bfin)[^:]*', replace: "${1}END" }
    repair: [unknown-phase-names]
  - id: extra-events
    ignore: [/events/GAME_END]
  - id: missing-events
    always: true
    lossy: true
    rewrite:
      - { at: [/events/MOVE/type], where: { /data/from: "*:library", /data/to: "*:hand", /t: "T#.DRAW*" }, set: DRAW }
    repair: [life-only-in-summaries]
    facts: [snapshot_life]
    # Its summaries count other things than the notation's do, and it cannot show a life total falling.
    rules: [turn-summary-mismatch, game-summary-mismatch, win-condition-mismatch, marker-mismatch, illegal-attacker, illegal-blocker]
    discard: [/per_turn_summary, /game_summary/players]
