# The replay exporter of the Forge fork at github.com/killriam/forge. `quirks` must stay the last key.
id: forge-exporter
title: the Forge exporter
# A person may slip into any one of these, so it takes many.
requires:
  - { at: /card_index/*, key_like: "c#" }
needs: 3
signs:
  - { at: /scenario, like: "null" }
  - { at: /meta/game_id, like: "game-*-*-*-*-*" }
  - { at: /meta/win_condition, like: "* has won *|* has lost *|* has conceded" }
  - { at: /card_index/*/cost, like: no cost }
  - { at: /views_l2/*/t_end, like: "T#.CLEANUP:last" }
  - { at: /events/RESOLVE/data/stack, like: unknown }
  - { at: /events/MOVE/data/to, like: "P0:*" }
  - { at: /events/CAST/data/cost/total_mana_value }
  - { at: /events/LIFE/data/cause, like: damage_or_loss }
  - { at: /events/ACTIVE_PLAYER_CHANGE/t, like: "T0.PREGAME|T#.CLEANUP*" }
quirks:
  - id: old-version
    message: the file declares an older version than its fields need
    facts: [newer_field]
  - id: zone-names
    rewrite:
      - { at: [/events/MOVE|DISCARD/data/from|to], matches: "^P0:", replace: "{owner}:" }
      # A card is said to go to the zone of whoever controlled it.
      - { at: [/events/MOVE/data/to], where: { /from: battlefield, /owner: "P#" }, matches: '^P\d+:', replace: "{owner}:" }
      - at: [/events/MOVE/data/from|to]
        matches: '^(\w+:)?(none|sideboard|ante|merged|flashback|subgame|extrahand|junkyard|(scheme|planar|attraction|contraption)deck)$'
        set: none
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
  - id: payloads
    rewrite:
      - { at: [/initial_state/objects/*/cardRef], rename: card_ref }
      # The turn of a player who has just lost.
      - { at: [/events/PHASE_CHANGE/data/active_player], like: P0, remove: true }
    repair: [blocks-keyed-by-attacker]
  - id: effect-cards
    message: lasting effects and emblems are listed as cards, and are left out
    repair: [effects-are-cards]
  - id: upkeep-count
    message: time markers count upkeeps, which here are not one a turn
    repair: [turns-counted-by-upkeep]
  - id: copies
    message: a copy of a spell is logged as a CAST of a card that does not exist
    repair: [copies-are-cast]
  - id: opening-libraries
    message: "`initial_state` is taken before there are any cards"
    repair: [opening-lacks-libraries]
  - id: opening-battlefield
    message: a card that starts on the battlefield is not in `initial_state`
    repair: [opening-lacks-battlefield]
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
  - id: later-names
    message: a card goes by the name that it has at the moment, such as that of its other face
    repair: [later-names-not-indexed]
    facts: [name_difference, snapshot_card]
  - id: opening-draws
    repair: [opening-draws-already-made]
  - id: late-turn-number
    repair: [turn-advances-late]
  - id: snapshot-timing
    repair: [snapshots-open-next-turn]
  - id: losers
    message: no event marks a loss, and a player who has lost is no longer listed
    repair: [losers-left-out]
    rules: [player-missing-from-summary]
  - id: late-arrivals
    message: a permanent gets its tap or its counters before the event that brings it in
    repair: [arrivals-logged-late]
  - id: phase-names
    rewrite:
      - { at: [/events|views_l2|learning_markers/*/t|t_start|t_end], like: "*.UNTAP*|*.UPKEEP*", matches: "UNTAP|UPKEEP", replace: UP }
      - { at: [/events|views_l2|learning_markers/*/t|t_start|t_end], like: "*.END_OF_TURN*", matches: END_OF_TURN, replace: END }
      - { at: [/events|learning_markers/*/t], like: "*.COMBAT_*", matches: 'COMBAT_\w+', replace: COMBAT }
      - { at: [/views_l2/*/t_end], matches: ":last$", replace: "" }
      - at: &phases [/events/PHASE_CHANGE/data/phase, /initial_state/phase, /views_l2/*/before|after/phase]
        like: "COMBAT_*"
        set: COMBAT
      - { at: *phases, like: END_OF_TURN, set: END }
  - id: costs
    message: a CAST does not say what was paid
    rewrite:
      - { at: [/events/CAST/data/cost], where: { /cost/mana/0: "0", /cost/total_mana_value: "0" }, set: { unknown: true } }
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
      - { at: *won, like: "* *", matches: "(?i)is a draw", set: draw, keep_as: outcome }
      - { at: *won, like: "* *", matches: "(?i)effect of|won by spell", set: alternate_win, keep_as: outcome }
      - { at: *won, like: "* *", set: unknown, keep_as: outcome }
      - { at: [/meta/conceded], where: { /win_condition: concession }, set: true }
      - { at: [/meta|game_summary/winner], where: { /win_condition: draw }, set: draw }
      - { at: [/per_turn_summary/*/players/*/land_drop_rating], like: "", remove: true }
      # A whole game that was dealt from a scenario.
      - { at: [/mode], like: scenario, where: { /scenario: "null" }, set: full_game }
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
  - id: unjudged
    rules:
      # The engine wrote these from what it knew, which is more than the log shows.
      - turn-summary-mismatch
      - game-summary-mismatch
      - marker-mismatch
      - win-condition-mismatch
      # It hashes two printings of a card apart, links to a deck's page, and counts teams from 0.
      - deck-hash-mismatch
      - deck-link-mismatch
      - team-below-one
  - id: no-attacks
    unless: [{ at: /events/DECLARE_ATTACKERS }]
    rules: [missed-lethal]
