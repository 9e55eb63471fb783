# The replay exporter of the Forge fork at github.com/killriam/forge. `quirks` must stay the last key.
id: forge-exporter
title: the Forge exporter
needs: 2
signs:
  - { at: /card_index/*, key_like: "c#" }
  - { at: /card_index/*/cost, like: no cost }
  - { at: /meta/win_condition, like: "* * *" }
  - { at: /views_l2/*/t_end, like: "*:last" }
  - { at: /events/RESOLVE/data/stack, like: unknown }
  - { at: /events/MOVE/data/to, like: "P0:*" }
  - { at: /events/DAMAGE/data/type, like: spell|non-combat }
  - { at: /events/TAP|ACTIVE_PLAYER_CHANGE/t, like: "T#.UNTAP*|T0.PREGAME*" }
  - { at: /events/ACTIVE_PLAYER_CHANGE/t, like: "T#.CLEANUP*" }
quirks:
  - id: zone-names
    rewrite:
      - { at: [/events/MOVE|DISCARD/data/from|to], matches: "^P0:", replace: "{owner}:" }
      - at:
          - /events/*/data/from|to
          - /initial_state/objects/*/zone
          - /views_l2/*/before|after/objects/*/zone
        like: "P#:exile|P#:battlefield|P#:stack|shared:*"
        matches: "^.*:"
        replace: ""
      - at: [/initial_state/zones/*, /views_l2/*/before|after/zones/*]
        on_key: true
        like: "P#:exile|P#:battlefield|P#:stack|shared:*"
        matches: "^.*:"
        replace: ""
  - id: uncreated-tokens
    repair: [tokens-have-card-ids]
    facts: [uncreated_token]
  - id: card-index
    repair: [index-keyed-by-object]
  - id: card-index
    rewrite:
      - { at: [/card_index/*/cost], like: no cost, set: "" }
      - { at: [/card_index/*/oracle_id], unless: "^[0-9a-fA-F]{8}-", rename: forge_id }
      - { at: [/card_index/*/oracle_text], matches: '\\n|\r\n', replace: "\n" }
  - id: opening-draws
    repair: [opening-draws-already-made]
  - id: late-turn-number
    repair: [turn-advances-late]
  - id: snapshot-timing
    repair: [snapshots-open-next-turn, losers-left-out]
  - id: phase-names
    rewrite:
      - { at: [/events|views_l2|learning_markers/*/t|t_start|t_end], like: "*.UNTAP*|*.UPKEEP*", matches: "UNTAP|UPKEEP", replace: UP }
      - { at: [/events|views_l2|learning_markers/*/t|t_start|t_end], like: "*.END_OF_TURN*", matches: END_OF_TURN, replace: END }
      - { at: [/views_l2/*/t_end], matches: ":last$", replace: "" }
      - at: &phases [/events/PHASE_CHANGE/data/phase, /initial_state/phase, /views_l2/*/before|after/phase]
        like: "COMBAT_*"
        set: COMBAT
      - { at: *phases, like: END_OF_TURN, set: END }
  - id: values
    rewrite:
      - { at: [/events/DAMAGE/data/type], like: spell|non-combat, set: noncombat }
      - { at: [/events/CAST|ACTIVATE/data/cost/mana], matches: '\{[^}]*\}', split: true }
      # The sentence is kept beside the word that it becomes.
      - { at: &won [/meta|game_summary/win_condition], like: "* *", matches: "(?i)conced|concession", set: concession, keep_as: outcome }
      - { at: *won, like: "* *", matches: "(?i)life total|life reach|\\b(0|zero|no) life", set: life_zero, keep_as: outcome }
      - { at: *won, like: "* *", matches: "(?i)poison counter", set: poison, keep_as: outcome }
      - { at: *won, like: "* *", matches: "(?i)empty library", set: decked, keep_as: outcome }
      - { at: *won, like: "* *", matches: "(?i)damage from (a )?(general|commander)|commander damage", set: commander_damage, keep_as: outcome }
      - { at: *won, like: "* *", matches: "(?i)effect of", set: alternate_win, keep_as: outcome }
      - { at: *won, like: "* *", set: unknown, keep_as: outcome }
  - id: mulligan-count
    message: every MULLIGAN has the count 1, so they are counted anew
    repair: [mulligans-miscounted]
  - id: missing-moves
    facts: [misplaced_object, off_field_object]
    unless_after: [MOVE]
  - id: missing-moves
    facts: [snapshot_zone, snapshot_count]
    rules: [card-not-in-hand]
    lossy: true
  # A permanent may arrive tapped or with counters and no event say so, and a loss is not marked.
  - id: snapshot-drift
    facts: [snapshot_tapped, snapshot_counters, snapshot_damage, tap_repeated]
