id: mtg
zones:
  - { id: battlefield, owner: shared, visibility: public, role: field }
  - { id: stack, owner: shared, visibility: public, role: stack }
  - { id: exile, owner: shared, visibility: public, role: exile }
  - { id: hand, owner: player, visibility: owner, role: hand }
  - { id: library, owner: player, visibility: hidden, role: deck }
  - { id: graveyard, owner: player, visibility: public, role: discard }
  - { id: command, owner: player, visibility: public, role: command }
  # Not in the notation, which has no word for phasing. Games read from Arena's logs use it.
  - { id: phased_out, owner: shared, visibility: public, role: phased_out }
# `id` is the code in a time marker; `names` are those in PHASE_CHANGE events, snapshots and Forge's scripts.
phases:
  - { id: PREGAME, title: pregame }
  - { id: UP, title: upkeep, names: [UNTAP, UPKEEP, BEGINNING], untaps: true }
  - { id: DRAW, title: draw step, names: [DP] }
  - { id: MP1, title: first main phase, names: [MAIN_1, MAIN1], repeats: true }
  - id: COMBAT
    title: combat
    names: [BEGIN_COMBAT, DECLARE_ATTACKERS, DECLARE_BLOCKERS, FIRST_STRIKE_DAMAGE, COMBAT_DAMAGE, END_COMBAT, BC, DC]
    repeats: true
  - { id: MP2, title: second main phase, names: [MAIN_2, MAIN2], repeats: true }
  - { id: END, title: end step, names: [END_OF_TURN, END_STEP, EP] }
  - { id: CLEANUP, title: cleanup, heals: true }
events: [
  PHASE_CHANGE, TAP, PASS_PRIORITY, MOVE, PUT_ON_STACK, RESOLVE, DRAW, DAMAGE, ACTIVE_PLAYER_CHANGE, RESOURCES, CAST, LIFE,
  PLAY_LAND, TRIGGER, DECLARE_ATTACKERS, DECLARE_BLOCKERS, ACTIVATE, COUNTERS, RANDOM, DISCARD, STATE_BASED, MULLIGAN,
  CHOOSE, GAME_START, LEARNING_MARKER,
  ]
choices: [MULLIGAN, CHOOSE]
constants:
  loses_at_zero_life: true
  face_down: { name: Face-down creature, type: Creature, power: "2", toughness: "2" }
  versions: [1.0.0, 1.1.0, 1.2.0, 1.3.0, 1.4.0, 1.5.0, 1.6.0, 1.7.0, 1.8.0, 1.9.0]
  starting_life: 20
  hand_size: 7
  lands_per_turn: 1
  main_phases: [MP1, MP2]
  lethal_poison: 10
  lethal_commander_damage: 21
  commander_tax: 2
  # What Arena's logs mean by the ids of abilities. They never give a text.
  arena:
    keywords: {
      1: Deathtouch, 2: Defender, 3: Double strike, 6: First strike, 7: Flash, 8: Flying, 9: Haste, 10: Hexproof,
      11: Intimidate, 12: Lifelink, 13: Reach, 14: Trample, 15: Vigilance, 22: Shroud, 29: Shadow, 32: Horsemanship,
      38: Fear, 74: Changeling, 80: Persist, 81: Wither, 84: Exalted, 91: Infect, 94: Undying, 104: Indestructible,
      137: Prowess, 142: Menace, 214: Decayed,
      }
    # The other abilities that tokens and basic lands commonly have.
    abilities:
      183: "{T}, Sacrifice this token: Add one mana of any color."
      197: "{2}, {T}, Sacrifice this token: You gain 3 life."
      304: "{1}, {T}, Sacrifice this token: Target creature you control explores. Activate only as a sorcery."
      369: "{2}, {T}, Sacrifice this token: Search your library for a basic land card, put it onto the battlefield tapped, then shuffle."
      392: "{1}, {T}, Sacrifice this token: Put a +1/+1 counter on target creature. Activate only as a sorcery."
      1001: "{T}: Add {W}."
      1002: "{T}: Add {U}."
      1003: "{T}: Add {B}."
      1004: "{T}: Add {R}."
      1005: "{T}: Add {G}."
      1027: Enchant creature
      1152: "{T}: Add {C}."
      15269: Enchanted creature gets +1/+1 and has trample.
      169818: Enchanted creature gets +1/+1 and has "Whenever this creature attacks, scry 1."
    # A token whose name is not its subtypes, by an ability that only it has.
    tokens: { 15269: Monster Role, 169818: Sorcerer Role }
    # Arena lists these with a card, though no line of its text gives them: a planeswalker's loyalty, a basic land type's mana.
    implied: [114, 1001, 1002, 1003, 1004, 1005]
