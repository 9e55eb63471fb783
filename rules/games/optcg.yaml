# The One Piece Card Game, in the shape of the publisher's game-state document. A pack's copy of that document
# replaces this file as it stands. docs/optcg.md says which rule reads which value.
game: optcg
zones:
  - { id: leader_area, visibility: public, cap: 1 }
  - { id: character_area, visibility: public, cap: 5 }
  - { id: stage_area, visibility: public, cap: 1 }
  - { id: hand, visibility: private_to_owner, cap: null, initial_content: "5" }
  - { id: deck, visibility: private_to_owner, cap: null }
  - { id: life_pile, visibility: private_face_down, cap: null }
  - { id: trash, visibility: public, cap: null }
  - { id: don_deck, visibility: private_to_owner, cap: 10 }
  - { id: cost_area, visibility: public, cap: 10 }
phases:
  - id: refresh
    position: 1
    actions: [all_rested_cards_become_active]
  - id: draw
    position: 2
    actions: [draw_1_from_deck]
    first_turn_modifier: first_player_skips_draw_on_turn_1
  - id: don
    position: 3
    actions: [add_2_don, max_cap_10]
    first_turn_modifier: first_player_adds_1_don
  - id: main
    position: 4
    actions: [play_character, play_event, play_stage, attach_don, declare_attack]
    first_turn_modifier: no_attacks_on_turn_1_by_either_player
  - id: end
    position: 5
    actions: []
combat_steps:
  - { id: step_1_declaration, position: 1, who_acts: attacker }
  - { id: step_2_block, position: 2, who_acts: defender }
  - { id: step_3_counter, position: 3, who_acts: defender }
  - { id: step_4_damage, position: 4, who_acts: shared }
damage_resolution_rule: ties_favor_attacker
don_attach_effect: attached_don_grants_+1000
win_conditions: [{ id: knockout }, { id: deck_out }]
deck_rules:
  leader_cards: 1
  main_deck_count: 50
  don_deck_count: 10
  max_copies_per_card_id: 4
  alt_arts_share_card_id_for_copy_count: true
  format_block_rotation_effective: "2026-04-01: OP01-OP04"
  legal_formats: [Standard, Legacy, Limited Sealed]
