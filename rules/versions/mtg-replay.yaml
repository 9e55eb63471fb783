# What each version of MTG Replay Notation adds. `field-newer-than-version` and `convert --to-version` both go by it.
# `at` and `like` are as in a dialect. `seen_in` is an earlier version whose real files have the feature already.
oldest: 1.0.0
newest: 1.9.6
log_renamed: 1.5.0
features:
  - { since: 1.1.0, what: "`win_condition` or `conceded`", at: /meta/win_condition|conceded }
  - { since: 1.1.0, what: "`deck_name` or `deck_hash`", at: /meta/players/*/deck_name|deck_hash }
  - { since: 1.1.0, what: the RESOURCES event, at: /events/RESOURCES }
  - { since: 1.1.0, what: a card's name in an event, at: /events/*/data/card_name|source_name|target_name }
  - { since: 1.2.0, what: "`game_start`", at: /game_start }
  - since: 1.2.0
    what: the detail of a MULLIGAN
    at: /events/MULLIGAN/data/hand_size_before|hand_size_after|mulligan_count|cards_seen|cards_to_bottom|cards_to_bottom_names
  - { since: 1.2.1, seen_in: 1.2.0, what: the ACTIVE_PLAYER_CHANGE event, at: /events/ACTIVE_PLAYER_CHANGE }
  - { since: 1.3.0, what: the LEARNING_MARKER event, at: /events/LEARNING_MARKER }
  - { since: 1.3.0, what: "`learning_markers`", at: /learning_markers }
  - { since: 1.4.0, what: "`deck_link`", at: /meta/players/*/deck_link }
  - { since: 1.5.0, what: "`spec_version`", at: /spec_version }
  - { since: 1.5.0, what: a stored summary, at: /per_turn_summary|game_summary }
  - { since: 1.5.0, what: the DRAW event, at: /events/DRAW }
  - { since: 1.5.0, what: the GAME_START event, at: /events/GAME_START }
  - { since: 1.5.0, what: "a player's `is_ai`, `player_type` or `starting_life`", at: /meta/players/*/is_ai|player_type|starting_life }
  - { since: 1.5.0, what: END_OF_TURN in a time marker, at: /events|views_l2|learning_markers/*/t|t_start|t_end, like: "*END_OF_TURN*", before: [END_OF_TURN, END] }
  - { since: 1.5.0, what: the phase END_OF_TURN, at: /events|views_l2/*/data|before|after/phase, like: END_OF_TURN, before: [END_OF_TURN, END] }
  - { since: 1.6.0, what: "`decklist`", at: /decklist }
  - { since: 1.6.0, what: "`mode` or `scenario`", at: /mode|scenario }
  - { since: 1.6.1, seen_in: 1.5.0, what: the DISCARD event, at: /events/DISCARD }
  - { since: 1.6.1, seen_in: 1.5.0, what: the win condition `unknown`, at: /meta/win_condition, like: unknown }
  - { since: 1.6.1, seen_in: 1.5.0, what: "a card's rules text, size or subtypes", at: /card_index/*/oracle_text|power|toughness|subtypes }
  - { since: 1.8.0, what: "`scenario.players`", at: /scenario/players }
  - { since: 1.9.0, what: "`team`", at: /meta/players/*/team }
  - { since: 1.9.3, what: the source of a LIFE or DRAW event, at: /events/LIFE|DRAW/data/source|source_name }
  - { since: 1.9.3, what: "`granted_by`", at: /events/TRIGGER/data/granted_by }
