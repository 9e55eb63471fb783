# The second recorder of the same fork, whose files say version 1.8.0. `quirks` must stay the last key.
id: forge-recorder
title: Forge's event recorder
extends: forge-exporter
requires:
  - { at: /card_index/*, key_like: "c#" }
needs: 2
signs:
  - { at: /initial_state/objects/*, key_like: "c#_*_#" }
  - { at: /events/*/t, like: "T0.?" }
  - { at: /events/MOVE/data/from|to, like: "shared:*" }
  - { at: /events/CAST|ACTIVATE/data/stack_index }
  - { at: /events/RANDOM/data/sub_type }
  - { at: /events/GAME_END/data/duration_seconds }
quirks:
  - id: payloads
    rewrite:
      - { at: [/events/MOVE/data/card], rename: obj }
      - { at: [/events/GAME_START/data/starting_player], rename: first_player }
      - { at: [/events/ACTIVE_PLAYER_CHANGE/data/player], rename: new_player }
      - { at: [/events/ACTIVE_PLAYER_CHANGE/data/turn], rename: turn_number }
      - { at: [/events/PHASE_CHANGE/data/player], rename: active_player }
      - { at: [/events/RANDOM/data/sub_type], rename: action }
      # A face-down card has no name.
      - { at: [/events/MOVE/data], where: { /data/card_name: "", /data/to: "*:stack|*:battlefield" }, add: { face_down: true } }
      - { at: [/events/*/data/card_name], like: "", remove: true }
      - { at: [/events/RESOLVE/data], add: { stack: unknown } }
      - { at: [/events/CAST|ACTIVATE/data/targets/*], wrap: obj }
    repair: [flat-combat-lists, objects-keyed-by-place]
  - id: zone-names
    rewrite:
      - { at: [/events/MOVE/data/from|to], like: unknown, set: none }
      - { at: [/events/MOVE/data/from|to], like: "P#:battlefield", set: battlefield }
  - id: phase-names
    unless: [{ at: /events/PHASE_CHANGE/data/phase, like: "Untap*" }]
    repair: [steps-in-fixed-order]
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
  - id: command-zone
    message: "`initial_state` lacks the command zone"
    repair: [opening-lacks-command-zone]
  - id: costs
    message: a CAST does not say what was paid
    rewrite:
      - { at: [/events/CAST/data], add: { cost: { unknown: true } } }
  - id: land-drops
    message: a land drop is logged only as a MOVE
    repair: [land-drops-are-moves]
  - id: triggers
    message: a trigger is logged as an ACTIVATE
    repair: [triggers-are-activations]
  - id: missing-events
    always: true
    unless: [{ at: /events/DRAW|DAMAGE|LIFE }]
    lossy: true
    repair: [draws-are-moves, life-only-in-opening-summaries]
    facts: [snapshot_life]
  - id: no-taps
    unless: [{ at: /events/TAP }]
    # With no taps, counters or changes of control, it cannot show what a player was able to do.
    rules: [illegal-attacker, illegal-blocker, missed-lethal, losing-attack, unused-mana, discard-with-plays, land-after-spell]
  # Its summaries count other things than the notation's do.
  - id: summaries
    discard: [/per_turn_summary, /game_summary/players]
