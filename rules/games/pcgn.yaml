# Magic, as PCGN writes it. A pack may replace this file to check the zones and phases of another game.
id: pcgn
zones:
  - { id: battlefield, owner: shared, visibility: public, role: field }
  - { id: stack, owner: shared, visibility: public, role: stack }
  - { id: exile, owner: shared, visibility: public, role: exile }
  - { id: hand, owner: player, visibility: owner, role: hand }
  - { id: library, owner: player, visibility: hidden, role: deck }
  - { id: graveyard, owner: player, visibility: public, role: discard }
  - { id: command, owner: player, visibility: public, role: command }
# The first phase is the deal. `names` are what `phase>` may say, less spaces and a closing "phase" or "step".
phases:
  - { id: PREGAME, title: pregame }
  - { id: UP, title: upkeep, names: [upkeep, untap, beginning, begin, start], untaps: true }
  - { id: DRAW, title: draw step, names: [draw] }
  - { id: MP1, title: first main phase, names: [main1, main, firstmain, precombatmain, precombat], repeats: true }
  - id: COMBAT
    title: combat
    names: [
      combat, begincombat, beginningofcombat, attack, attackers, declareattackers, block, blockers, declareblockers,
      damage, combatdamage, endcombat, endofcombat,
      ]
    repeats: true
  - { id: MP2, title: second main phase, names: [main2, main, secondmain, postcombatmain, postcombat], repeats: true }
  - { id: END, title: end step, names: [end, ending, endofturn] }
  - { id: CLEANUP, title: cleanup, names: [cleanup, discard], heals: true }
# One move may give several of these.
events: [
  ACTIVE_PLAYER_CHANGE, PHASE_CHANGE, DRAW, DISCARD, MOVE, PLAY_LAND, CAST, PUT_ON_STACK, RESOLVE, ACTIVATE, TRIGGER, TAP,
  DECLARE_ATTACKERS, DECLARE_BLOCKERS, LIFE, STATE_BASED,
  ]
constants:
  hand_size: 7
  # With this many draws before play begins, a player's hand is taken to be written down in full.
  smallest_recorded_hand: 5
  # A shorter decklist only helps to complete names.
  smallest_deck: 40
  starting_life: 20
  starting_life_by_format: { commander: 40, edh: 40 }
  draw_phase: DRAW
  combat_phase: COMBAT
  main_phases: [MP1, MP2]
  # Other names for zones. `none` is outside the game.
  zone_names: {
    deck: library, lib: library, play: battlefield, field: battlefield, bf: battlefield, grave: graveyard, gy: graveyard,
    yard: graveyard, command zone: command, token: none, sideboard: none,
    }
  # Known with no card database, each with the mana that it makes.
  basic_lands: { Plains: W, Island: U, Swamp: B, Mountain: R, Forest: G, Wastes: C }
  lands_per_turn: 1
  loses_at_zero_life: true
  lethal_poison: 10
  commander_tax: 2
